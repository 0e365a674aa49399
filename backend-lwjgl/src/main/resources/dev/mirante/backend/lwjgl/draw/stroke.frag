// How much ink one stroke leaves on a pixel, by the rules that Strokes states.

uniform vec4 tile;
uniform vec4 pen;
uniform sampler2D surfaceDepths;

flat in vec4 strokeEnds;
flat in vec4 strokeDepths;
flat in vec4 strokeOpacities;

layout(location = 0) out float ink;

float surfaceDepthAt(ivec2 pixel) {
    return texelFetch(surfaceDepths, clamp(pixel - ivec2(tile.xy), ivec2(0), ivec2(tile.zw) - 1), 0).r;
}

bool isHidden(vec2 position, float depth) {
    ivec2 first = ivec2(floor(position - 0.5));
    float upper = max(surfaceDepthAt(first), surfaceDepthAt(first + ivec2(1, 0)));
    float lower = max(surfaceDepthAt(first + ivec2(0, 1)), surfaceDepthAt(first + ivec2(1, 1)));
    return depth > max(upper, lower);
}

float dash(vec2 position, vec2 along) {
    float run = abs(along.x) * LEVEL_BIAS >= abs(along.y) ? position.x : position.y;
    return clamp(0.5 * pen.z + 0.5 - abs(mod(run, pen.w) - 0.5 * pen.w), 0.0, 1.0);
}

void main() {
    vec2 pixel = gl_FragCoord.xy + tile.xy;
    vec2 along = strokeEnds.zw - strokeEnds.xy;
    bool point = along == vec2(0);
    float foot = point ? 0.0 : dot(pixel - strokeEnds.xy, along) / dot(along, along);
    float t = clamp(foot, 0.0, 1.0);
    vec2 nearest = strokeEnds.xy + t * along;

    float radius = point ? pen.y : pen.x;
    float coverage = clamp(radius + 0.5 - distance(pixel, nearest), 0.0, min(1.0, 2.0 * radius));
    float opacity = mix(strokeOpacities.x, strokeOpacities.y, t);
#ifdef TEST_DEPTH
    vec2 depth = mix(strokeDepths.xy, strokeDepths.zw, t);
    if (isHidden(nearest, depth.x / depth.y)) {
        opacity = mix(strokeOpacities.z, strokeOpacities.w, t) * dash(strokeEnds.xy + foot * along, along);
    }
#endif
    ink = coverage * opacity;
}
