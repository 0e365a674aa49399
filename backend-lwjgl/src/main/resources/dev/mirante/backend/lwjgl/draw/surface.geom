// Makes a square of a point and a rectangle of a segment, which core OpenGL cannot be relied on to do, and lights the
// corners of a triangle that has no normals.

#if defined(POINTS)
layout(points) in;
#elif defined(LINES)
layout(lines) in;
#else
layout(triangles) in;
#endif
layout(triangle_strip, max_vertices = 4) out;

in Vertex { VARYINGS(in) } corners[];
out Vertex { VARYINGS(out) } vertex;

void interpolate(int from, int to, float t) {
    vertex.position = mix(corners[from].position, corners[to].position, t);
    vertex.color = mix(corners[from].color, corners[to].color, t);
    vertex.node = corners[from].node;
    vertex.tangent = corners[from].tangent;
    vertex.scale = corners[from].scale;
#if PLACINGS > 0
    for (int i = 0; i < PLACINGS; i++) {
        vertex.uv[i] = mix(corners[from].uv[i], corners[to].uv[i], t);
    }
#endif
}

// Emits a corner some pixels from a position, and lifted so that it shows on the surface that it lies in.
void emitBeside(vec4 clip, vec2 pixels) {
    gl_Position = vec4(clip.xy + pixels / pixelsPerNdc * clip.w, min(clip.z + lift, clip.w), clip.w);
    EmitVertex();
}

#if defined(POINTS)

void main() {
    vec4 clip = gl_in[0].gl_Position;
    for (int i = 0; i < 4 && clip.z <= clip.w; i++) {
        interpolate(0, 0, 0.0);
        emitBeside(clip, pointRadius * vec2(2 * (i & 1) - 1, (i & 2) - 1));
    }
}

#elif defined(LINES)

void main() {
    vec4 a = gl_in[0].gl_Position;
    vec4 b = gl_in[1].gl_Position;
    // Depth is reversed, so the near plane is z = w. Only what lies beyond it has a direction on the screen.
    vec2 beyond = vec2(a.w - a.z, b.w - b.z);
    if (beyond[0] < 0.0 && beyond[1] < 0.0) {
        return;
    }
    float cut = beyond[0] / (beyond[0] - beyond[1]);
    vec2 range = vec2(beyond[0] < 0.0 ? cut : 0.0, beyond[1] < 0.0 ? cut : 1.0);
    vec4 start = mix(a, b, range[0]);
    vec4 end = mix(a, b, range[1]);
    vec2 along = (end.xy / end.w - start.xy / start.w) * pixelsPerNdc;
    vec2 across = lineRadius * unit(vec3(along.y, -along.x, 0)).xy;
    for (int i = 0; i < 4; i++) {
        interpolate(0, 1, range[i >> 1]);
        emitBeside(i < 2 ? start : end, (i & 1) == 0 ? across : -across);
    }
}

#else

void main() {
    vec3 first = corners[0].position;
    vec3 n = unit(cross(unit(corners[1].position - first), unit(corners[2].position - first)));
    for (int i = 0; i < 3; i++) {
        interpolate(i, i, 0.0);
        shadeCorner(corners[i].position, MIRRORED ? -n : n, vertex.front);
        shadeCorner(corners[i].position, MIRRORED ? n : -n, vertex.back);
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
    }
}

#endif
