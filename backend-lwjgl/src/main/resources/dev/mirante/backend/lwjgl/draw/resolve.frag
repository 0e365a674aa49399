// Averages a pixel's samples, lays the lines' ink over them, and encodes the result as sRGB.

#if SAMPLES > 1
uniform sampler2DMS colors;
#else
uniform sampler2D colors;
#endif
#ifdef INK
uniform sampler2D ink;
uniform vec4 inkColor; // premultiplied
#endif
uniform ivec4 placement; // texel = placement.xy + placement.zw * pixel

layout(location = 0) out vec4 encoded;

void main() {
    ivec2 texel = placement.xy + placement.zw * ivec2(gl_FragCoord.xy);
    vec4 color = vec4(0);
    for (int i = 0; i < SAMPLES; i++) {
        color += texelFetch(colors, texel, i) / float(SAMPLES);
    }
#ifdef INK
    vec4 line = inkColor * texelFetch(ink, texel, 0).r;
    color = line + color * (1.0 - line.a);
#endif
    vec3 linear = color.a > 0.0 ? color.rgb / color.a : vec3(0);
    vec3 curve = 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055;
    encoded = vec4(mix(12.92 * linear, curve, greaterThan(linear, vec3(0.0031308))), color.a);
}
