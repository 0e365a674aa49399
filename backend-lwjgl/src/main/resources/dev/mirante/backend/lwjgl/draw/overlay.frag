uniform sampler2D colors;
uniform ivec4 placement; // texel = placement.xy + placement.zw * pixel

layout(location = 0) out vec4 encoded;

void main() {
    encoded = texelFetch(colors, placement.xy + placement.zw * ivec2(gl_FragCoord.xy), 0);
}
