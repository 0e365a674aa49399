// Turns a copy of a host's colours into linear light, with its rows running down.

uniform sampler2D colors;
uniform ivec2 topLeft;
uniform float gain;

layout(location = 0) out vec4 light;

void main() {
    vec3 color = texelFetch(colors, max(topLeft + ivec2(1, -1) * ivec2(gl_FragCoord.xy), 0), 0).rgb;
    if (ENCODED) {
        color = mix(color / 12.92, pow((color + 0.055) / 1.055, vec3(2.4)), greaterThan(color, vec3(0.04045)));
    }
    light = vec4(gain * color, 1);
}
