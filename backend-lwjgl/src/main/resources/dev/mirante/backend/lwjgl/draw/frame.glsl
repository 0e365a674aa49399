// What all surfaces of a frame share, in eye space. FrameBlock fills it.

layout(std140) uniform Frame {
    mat4 clipFromEye;
    vec4 viewer;
    vec3 eyeRight; // the eye's axes in the world
    float handedness; // -1 if the projection mirrors
    vec3 eyeUp;
    float lift; // what to add to a clip z to move a pixel's size towards the viewer
    vec3 eyeBack;
    float brightest;
    vec2 pixelsPerNdc;
    float lineRadius;
    float pointRadius;
    vec2 tileCorner; // in the window's coordinates
    float viewerLift; // what multiple of the viewer to add to a point for the same move as the lift's
    float peeledLayer; // negative unless Peeler is at work
};

// Materials fills it. Each placing of a map has three vectors.
uniform vec4 material[2 + 3 * PLACINGS];

#define baseColor material[0]
#define alphaCutoff material[1].x

// What is interpolated. Derivatives need values at the pixel's centre; the rest must not be taken outside the face.
#if PLACINGS > 0
#define UVS vec2 uv[PLACINGS];
#else
#define UVS
#endif
#if CORNERS > 0
#define LIT_CORNERS(way) centroid way float front[CORNERS]; centroid way float back[CORNERS];
#else
#define LIT_CORNERS(way)
#endif
#define VARYINGS(way) \
    vec3 position; \
    centroid way vec3 normal; \
    centroid way float offset; \
    centroid way vec4 tangent; \
    centroid way vec4 color; \
    flat way float scale; \
    flat way int node; \
    LIT_CORNERS(way) \
    UVS

vec3 unit(vec3 v) {
    return v * inversesqrt(max(dot(v, v), 1e-37));
}

vec3 toViewer(vec3 position) {
    return viewer.xyz - position * viewer.w;
}
