// Averages a pixel's samples, in whatever SAMPLER holds them.

uniform SAMPLER source;
uniform ivec4 placement; // texel = placement.xy + placement.zw * pixel

layout(location = 0) out vec4 mean;

void main() {
    mean = vec4(0);
    for (int i = 0; i < SAMPLES; i++) {
        mean += vec4(texelFetch(source, placement.xy + placement.zw * ivec2(gl_FragCoord.xy), i)) / float(SAMPLES);
    }
}
