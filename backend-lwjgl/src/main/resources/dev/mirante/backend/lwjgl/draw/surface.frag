// The formulas of the software backend's reference shader. A macro such as NORMAL_MAP is defined only if the material
// has that map, and is then its index.

in Vertex { VARYINGS(in) } vertex;

#ifdef DEPTH_AND_ID
layout(location = 0) out float depth;
layout(location = 1) out int id;
#else
layout(location = 0) out vec4 premultiplied;
#endif

#if MAPS > 0
uniform sampler2D maps[MAPS];

// Drivers may approximate the level of detail as they like, so it is worked out here.
vec4 trilinear(sampler2D map, vec2 uv, vec2 size) {
    vec2 perColumn = dFdx(uv) * size;
    vec2 perRow = dFdy(uv) * size;
    return textureLod(map, uv, 0.5 * log2(max(max(dot(perColumn, perColumn), dot(perRow, perRow)), 1e-6)));
}

#define SAMPLE(i) trilinear(maps[i], vertex.uv[i], material[6 + 3 * i].zw)
#endif

float side() {
    return gl_FrontFacing ? 1.0 : -1.0;
}

// Returns the face's normal on the side that the eye sees. Rows run down.
vec3 faceNormal() {
    return handedness * unit(cross(unit(dFdy(vertex.position)), unit(dFdx(vertex.position))));
}

#ifdef NORMAL_MAP
// Tilts a normal by the normal map. Seen from behind, the whole frame is reversed.
vec3 bumped(vec3 normal) {
    vec2 uv1 = dFdx(vertex.uv[NORMAL_MAP]);
    vec2 uv2 = dFdy(vertex.uv[NORMAL_MAP]);
    vec3 edge1 = dFdx(vertex.position);
    vec3 edge2 = dFdy(vertex.position);
    float turn = sign(uv1.x * uv2.y - uv1.y * uv2.x) * side();
    vec3 right = unit(edge1 * uv2.y - edge2 * uv1.y) * turn;

    vec3 tangent = unit(right - normal * dot(normal, right));
    vec3 bitangent = cross(normal, tangent) * (turn * side() * handedness);
    vec3 bump = SAMPLE(NORMAL_MAP).xyz * 2.0 - 1.0;
    return unit((tangent * bump.x + bitangent * bump.y) * normalScale + normal * bump.z);
}
#endif

vec3 shadingNormal() {
    vec3 normal = HAS_NORMAL ? unit(vertex.normal) * side() : faceNormal();
#ifdef NORMAL_MAP
    normal = bumped(normal);
#endif
    return normal;
}

float occlusion() {
#ifdef OCCLUSION_MAP
    return 1.0 + occlusionStrength * (SAMPLE(OCCLUSION_MAP).r - 1.0);
#else
    return 1.0;
#endif
}

vec3 emission() {
#ifdef EMISSIVE_MAP
    return emissiveColor * SAMPLE(EMISSIVE_MAP).rgb;
#else
    return emissiveColor;
#endif
}

vec3 blinnPhong(vec3 base, vec3 diffuse, vec3 specular) {
    return emission() + base * (ambient * occlusion() + diffuse) + specularColor * specular;
}

float fifthPower(float x) {
    float square = x * x;
    return square * square * x;
}

float smith(float cosine, float alpha2) {
    return cosine + sqrt(alpha2 + (1.0 - alpha2) * cosine * cosine);
}

// The model of glTF 2.0, appendix B, times pi.
vec3 metallicRoughness(vec3 base, vec3 n) {
    vec2 factors = vec2(roughnessFactor, metallicFactor);
#ifdef METALLIC_ROUGHNESS_MAP
    factors *= SAMPLE(METALLIC_ROUGHNESS_MAP).gb;
#endif
    float roughness = max(leastRoughness, factors[0]);
    float alpha = roughness * roughness;
    float alpha2 = alpha * alpha;
    vec3 diffuse = base * (1.0 - factors[1]);
    vec3 f0 = mix(vec3(0.04), base, factors[1]);
    vec3 v = toViewer(vertex.position);
    float nv = abs(dot(n, v));

    float height = dot(reflect(-v, n), up);
    float sky = 1.0 + 0.75 * height / length(vec2(height, 0.05 + alpha));
    vec3 mirrored = environment * sky * mix(f0, vec3(1), (1.0 - roughness) * fifthPower(1.0 - nv));
    vec3 sum = (ambient * diffuse + mirrored) * occlusion();

    for (int i = 0; i < LAMPS; i++) {
        vec3 l;
        vec3 light = incident(i, vertex.position, l);
        vec3 h = unit(l + v);
        float nl = max(0.0, dot(n, l));
        // The squared sine comes from a cross product, since 1 - cos * cos has no digits left in a sharp highlight.
        vec3 sine = cross(n, h);
        float spread = mix(alpha2, 1.0, dot(sine, sine));
        float lobe = alpha2 / (spread * spread * smith(nl, alpha2) * smith(nv, alpha2));
        vec3 fresnel = mix(f0, vec3(1), fifthPower(1.0 - dot(v, h)));
        sum += mix(diffuse, vec3(lobe), fresnel) * light * nl;
    }
    return emission() + sum;
}

vec3 shade(vec3 base) {
    vec3 diffuse;
    vec3 specular;
#if defined(FLAT)
    reflection(vertex.position, faceNormal(), diffuse, specular);
    return blinnPhong(base, diffuse, vec3(0));
#elif defined(GOURAUD)
    diffuse = gl_FrontFacing ? vertex.diffuse[0] : vertex.diffuse[1];
    specular = gl_FrontFacing ? vertex.specular[0] : vertex.specular[1];
    return blinnPhong(base, diffuse, specular);
#elif defined(PHONG)
    reflection(vertex.position, shadingNormal(), diffuse, specular);
    return blinnPhong(base, diffuse, specular);
#elif defined(PBR)
    return metallicRoughness(base, shadingNormal());
#else
    return base;
#endif
}

void main() {
    vec4 base = HAS_COLOR ? baseColor * vertex.color : baseColor;
#ifdef BASE_COLOR_MAP
    base *= SAMPLE(BASE_COLOR_MAP);
#endif

#ifdef DEPTH_AND_ID
    depth = -vertex.position.z;
    id = vertex.node;
#else
    premultiplied = vec4(clamp(shade(base.rgb), 0.0, 1.0), 1);
#ifdef BLEND
    premultiplied *= min(base.a, 1.0);
#endif
#endif

    // Last of all, since derivatives are undefined once a neighbour has been discarded.
#if defined(MASK)
    if (base.a < alphaCutoff) {
        discard;
    }
#elif defined(BLEND)
    if (base.a <= 0.0) {
        discard;
    }
#endif
}
