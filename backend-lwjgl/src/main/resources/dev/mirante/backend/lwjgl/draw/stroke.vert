// A rectangle around each stroke, wide enough for its smooth edge and round ends. Strokes says what the values mean.

layout(location = 0) in vec4 ends;
layout(location = 1) in vec4 depths;
layout(location = 2) in vec4 opacities;

uniform vec4 tile; // x, y, width and height within the viewport
uniform vec4 pen; // the radii of lines and of points, the length of a dash, and the distance from one to the next

flat out vec4 strokeEnds;
flat out vec4 strokeDepths;
flat out vec4 strokeOpacities;

void main() {
    strokeEnds = ends;
    strokeDepths = depths;
    strokeOpacities = opacities;

    bool point = ends.xy == ends.zw;
    vec2 along = (point ? vec2(1, 0) : normalize(ends.zw - ends.xy)) * (max(point ? pen.y : pen.x, 0.5) + 0.5);
    vec2 across = vec2(along.y, -along.x);
    vec2 corner = (gl_VertexID < 2 ? ends.xy - along : ends.zw + along) + ((gl_VertexID & 1) == 0 ? across : -across);
    gl_Position = vec4(2.0 * (corner - tile.xy) / tile.zw - 1.0, 0, 1);
}
