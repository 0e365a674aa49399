layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv0;
layout(location = 3) in vec2 uv1;
layout(location = 4) in vec4 color;
layout(location = 5) in vec4 tangent;
layout(location = 6) in vec4 eyeFromMesh[3]; // rows, for each instance
layout(location = 9) in int node;

out Vertex { VARYINGS(out) } vertex;

void main() {
    // The rows are scaled to about 1, since cofactors grow with their square and are squared again in a length.
    float size = dot(abs(eyeFromMesh[0].xyz) + abs(eyeFromMesh[1].xyz) + abs(eyeFromMesh[2].xyz), vec3(1));
    vec3 x = eyeFromMesh[0].xyz / size;
    vec3 y = eyeFromMesh[1].xyz / size;
    vec3 z = eyeFromMesh[2].xyz / size;
    float turn = MIRRORED ? -1.0 : 1.0;

    vertex.position = vec4(position, 1) * mat3x4(eyeFromMesh[0], eyeFromMesh[1], eyeFromMesh[2]);
    // Cofactors, unlike the inverse, exist even where the transform flattens space.
    vertex.normal = HAS_NORMAL ? normal * mat3(cross(y, z), cross(z, x), cross(x, y)) * turn : vec3(0);
    vertex.offset = dot(vertex.normal, vertex.position);
    vertex.tangent = HAS_TANGENT ? vec4(tangent.xyz * mat3(x, y, z), tangent.w * turn) : vec4(0);
    vertex.color = HAS_COLOR ? color : vec4(1);
    vertex.scale = size * pow(abs(dot(x, cross(y, z))), 1.0 / 3.0);
    vertex.node = node;
#if PLACINGS > 0
    vec4 sets = vec4(HAS_UV0 ? uv0 : vec2(0), HAS_UV1 ? uv1 : vec2(0));
    for (int i = 0; i < PLACINGS; i++) {
        vertex.uv[i] = sets * mat2x4(material[2 + 3 * i], material[3 + 3 * i]) + material[4 + 3 * i].xy;
    }
#endif
#if CORNERS > 0
    // Which side shows is not known until the triangle is assembled.
    shadeCorner(vertex.position, vertex.normal, vertex.front);
    shadeCorner(vertex.position, -vertex.normal, vertex.back);
#endif
    gl_Position = clipFromEye * vec4(vertex.position, 1);
}
