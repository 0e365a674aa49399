uniform vec3 placement; // center = placement.xy + (1, placement.z) * pixel

layout(location = 0) out vec4 channels;

// FORMULA

void main() {
    float results[RESULTS];
    filtered(placement.xy + vec2(1, placement.z) * gl_FragCoord.xy, results);
    channels = vec4(0);
    for (int i = 0; i < RESULTS; i++) {
        channels[i] = results[i];
    }
}
