layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv0;
layout(location = 3) in vec2 uv1;
layout(location = 4) in vec4 color;
layout(location = 5) in vec4 eyeFromMesh[3]; // rows, for each instance
layout(location = 8) in int node;

out Vertex { VARYINGS(out) } vertex;

// Cofactors, unlike the inverse, exist even where the transform flattens space.
vec3 normalInEye() {
    vec3 x = eyeFromMesh[0].xyz;
    vec3 y = eyeFromMesh[1].xyz;
    vec3 z = eyeFromMesh[2].xyz;
    // They grow with the square of the scale, and are squared again when the normal is made a unit.
    float perSize = 1.0 / dot(abs(x) + abs(y) + abs(z), vec3(1));
    vec3 n = (normal * perSize) * mat3(cross(y, z), cross(z, x), cross(x, y)) * perSize;
    return MIRRORED ? -n : n;
}

void main() {
    vertex.position = vec4(position, 1) * mat3x4(eyeFromMesh[0], eyeFromMesh[1], eyeFromMesh[2]);
    vertex.normal = HAS_NORMAL ? normalInEye() : vec3(0);
    vertex.color = HAS_COLOR ? color : vec4(1);
    vertex.node = node;
#if MAPS > 0
    vec4 sets = vec4(HAS_UV0 ? uv0 : vec2(0), HAS_UV1 ? uv1 : vec2(0));
    for (int i = 0; i < MAPS; i++) {
        vertex.uv[i] = sets * mat2x4(material[4 + 3 * i], material[5 + 3 * i]) + material[6 + 3 * i].xy;
    }
#endif
#ifdef GOURAUD
    // Which side shows is not known until the triangle is assembled.
    reflection(vertex.position, unit(vertex.normal), vertex.diffuse[0], vertex.specular[0]);
    reflection(vertex.position, -unit(vertex.normal), vertex.diffuse[1], vertex.specular[1]);
#endif
    gl_Position = clipFromEye * vec4(vertex.position, 1);
}
