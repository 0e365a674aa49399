uniform mat4 clipFromWorld;
uniform mat4 eyeFromWorld;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
out vec3 normalInEye;

#if TEXTURED
layout(location = 2) in vec2 uv0;
out vec2 uv;
#endif
#if INSTANCED
layout(location = 4) in mat3x4 rows;
#endif
#if TINTED
layout(location = 7) in vec3 color;
flat out vec3 tint;
#endif

void main() {
#if INSTANCED
    gl_Position = clipFromWorld * vec4(vec4(position, 1) * rows, 1);
    normalInEye = mat3(eyeFromWorld) * (normal * mat3(rows));
#else
    gl_Position = clipFromWorld * vec4(position, 1);
    normalInEye = mat3(eyeFromWorld) * normal;
#endif
#if TEXTURED
    uv = uv0;
#endif
#if TINTED
    tint = color;
#endif
}
