// Supplies the varyings of a shader's formula, and writes its results.

in Vertex { VARYINGS(in) } vertex;

#if CENTERS
layout(location = 0) out vec4 depth; // in every channel
layout(location = 1) out int id;
layout(location = 2) out vec4 normalInWorld;
#else
layout(location = 0) out vec4 premultiplied;
layout(location = 1) out vec4 indirect;
#endif

#if MAPS > 0
uniform sampler2D maps[MAPS];

// Drivers may approximate the level of detail as they like, so it is worked out here.
vec4 trilinear(sampler2D map, vec2 uv, vec2 size) {
    vec2 perColumn = dFdx(uv) * size;
    vec2 perRow = dFdy(uv) * size;
    return textureLod(map, uv, 0.5 * log2(max(max(dot(perColumn, perColumn), dot(perRow, perRow)), 1e-6)));
}

#define SAMPLE(i) trilinear(maps[i], vertex.uv[i], material[4 + 3 * i].zw)
#endif

float side() {
    return gl_FrontFacing ? 1.0 : -1.0;
}

// Returns the face's normal on the side that the eye sees. Rows run down.
vec3 faceNormal() {
    return handedness * unit(cross(unit(dFdy(vertex.position)), unit(dFdx(vertex.position))));
}

vec3 smoothNormal() {
    return HAS_NORMAL ? vertex.normal * side() : faceNormal();
}

float offset() {
    return HAS_NORMAL ? vertex.offset * side() : dot(faceNormal(), vertex.position);
}

#if PLACINGS > MAPS
// Seen from behind, the whole frame is reversed.
vec4 tangentFrame() {
    if (HAS_TANGENT) {
        return vertex.tangent * side();
    }
    vec2 uv1 = dFdx(vertex.uv[MAPS]);
    vec2 uv2 = dFdy(vertex.uv[MAPS]);
    float turn = sign(uv1.x * uv2.y - uv1.y * uv2.x);
    vec3 right = unit(dFdx(vertex.position) * uv2.y - dFdy(vertex.position) * uv1.y);
    return vec4(right * turn * side(), turn * handedness);
}
#endif

#ifdef BLEND
uniform sampler2D layers; // channel n modulo 4 has the depth of layer n

float liftedDepth() {
#ifdef TRIANGLES
    return -vertex.position.z;
#else
    return -(vertex.position.z + viewerLift * viewer.z) / (1.0 + viewerLift * viewer.w);
#endif
}

// A search takes what lies before the peeled layer, and a colour pass what is closest to it.
bool isInThisPass() {
    if (peeledLayer < 0.0) {
        return true;
    }
    // The margin holds faces of one plane together, and so in their order.
    float exact = liftedDepth();
    float depth = exact + fwidth(exact) / 64.0 + 1e-6 * dot(abs(vertex.position), vec3(1));
    vec4 depths = texelFetch(layers, ivec2(gl_FragCoord.xy - tileCorner), 0);
    int n = int(peeledLayer);
    float peeled = depths[n & 3];
#if CENTERS
    return depth < peeled;
#else
    return depth < 0.5 * (peeled + depths[(n + 3) & 3]) && depth >= 0.5 * (peeled + depths[(n + 1) & 3]);
#endif
}
#endif

// FORMULA

// NaN becomes black.
vec3 inRange(float red, float green, float blue) {
    vec3 light = vec3(red, green, blue);
    return mix(vec3(0), min(light, brightest), greaterThan(light, vec3(0)));
}

void main() {
    float results[RESULTS];
    shade(results);
#ifdef OPAQUE
    float alpha = 1.0;
#else
    float alpha = results[3];
#endif
#ifdef BLEND
    float opacity = min(alpha, 1.0);
#else
    float opacity = 1.0;
#endif

#if CENTERS
#ifdef BLEND
    depth = vec4(peeledLayer < 0.0 ? -vertex.position.z : liftedDepth());
#else
    depth = vec4(-vertex.position.z);
#endif
    id = vertex.node;
    vec3 normal = vec3(0, 0, 1);
#ifdef TRIANGLES
    normal = smoothNormal() == vec3(0) ? normal : unit(smoothNormal());
#endif
    normalInWorld = vec4(mat3(eyeRight, eyeUp, eyeBack) * normal, 0);
#else
    premultiplied = vec4(inRange(results[0], results[1], results[2]), 1) * opacity;
#if RESULTS > 4
    indirect = vec4(inRange(results[RESULTS - 3], results[RESULTS - 2], results[RESULTS - 1]), 1) * opacity;
#endif
#endif

    // Last of all, since derivatives are undefined once a neighbour has been discarded.
#if defined(MASK)
    if (alpha < alphaCutoff) {
        discard;
    }
#elif defined(BLEND)
    if (!isInThisPass() || alpha <= 0.0) {
        discard;
    }
#endif
}
