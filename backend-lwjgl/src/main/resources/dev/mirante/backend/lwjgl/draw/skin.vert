// Skins one attribute of each vertex, as Skinner does on the processor. One of POSITION, NORMAL and TANGENT is defined.
layout(location = 0) in vec4 unskinned;

uniform samplerBuffer rows;       // three for each joint
uniform samplerBuffer influences; // a joint and its weight, perVertex times for each vertex
uniform int perVertex;

#ifdef TANGENT
out vec4 skinned;
#else
out vec3 skinned;
#endif

// A direction with no image, as at a joint of no size, stays as it was.
vec3 unit(vec3 image) {
    float size = max(abs(image.x), max(abs(image.y), abs(image.z)));
    return size > 0.0 && !isinf(size) ? normalize(image / size) : unskinned.xyz;
}

void main() {
    mat3x4 blend = mat3x4(0);
    for (int i = 0; i < perVertex; i++) {
        vec2 influence = texelFetch(influences, perVertex * gl_VertexID + i).xy;
        int row = 3 * int(influence.x);
        blend += influence.y * mat3x4(texelFetch(rows, row), texelFetch(rows, row + 1), texelFetch(rows, row + 2));
    }
    vec3 x = blend[0].xyz;
    vec3 y = blend[1].xyz;
    vec3 z = blend[2].xyz;
    float handedness = dot(x, cross(y, z)) < 0.0 ? -1.0 : 1.0;
#if defined(POSITION)
    skinned = vec4(unskinned.xyz, 1) * blend;
#elif defined(NORMAL)
    skinned = unit(unskinned.xyz * mat3(cross(y, z), cross(z, x), cross(x, y)) * handedness);
#else
    skinned = vec4(unit(unskinned.xyz * mat3(x, y, z)), unskinned.w * handedness);
#endif
    gl_Position = vec4(0, 0, 0, 1);
}
