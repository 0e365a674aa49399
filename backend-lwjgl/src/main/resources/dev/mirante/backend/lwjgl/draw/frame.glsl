// What all surfaces of a frame share, in eye space. FrameBlock fills it.

struct Lamp {
    vec3 color;
    float coneScale;
    vec3 position;
    float perRangeSquared;
    vec3 direction;
    float coneOffset;
};

layout(std140) uniform Frame {
    mat4 clipFromEye;
    vec4 viewer;
    vec3 ambient;
    float handedness; // -1 if the projection mirrors
    vec3 environment;
    float lift; // what to add to a clip z to move a pixel's size towards the viewer
    vec3 up;
    float leastRoughness;
    vec2 pixelsPerNdc;
    float lineRadius;
    float pointRadius;
    Lamp lamps[LAMPS + 1]; // the directional ones first; an array may not be empty
};

uniform vec4 material[4 + 3 * MAPS];

#define baseColor material[0]
#define specularColor material[1].rgb
#define shininess material[1].a
#define emissiveColor material[2].rgb
#define alphaCutoff material[2].a
#define metallicFactor material[3].x
#define roughnessFactor material[3].y
#define normalScale material[3].z
#define occlusionStrength material[3].w

// What is interpolated. Derivatives need values at the pixel's centre; the rest must not be taken outside the face.
#if MAPS > 0
#define UVS vec2 uv[MAPS];
#else
#define UVS
#endif
#define VARYINGS(way) \
    vec3 position; \
    centroid way vec3 normal; \
    centroid way vec4 color; \
    centroid way vec3 diffuse[2]; \
    centroid way vec3 specular[2]; \
    flat way int node; \
    UVS

vec3 unit(vec3 v) {
    return v * inversesqrt(max(dot(v, v), 1e-37));
}

vec3 toViewer(vec3 position) {
    return unit(viewer.xyz - position * viewer.w);
}

// Returns a lamp's colour at a point, and the unit direction towards the lamp.
vec3 incident(int i, vec3 position, out vec3 toLamp) {
    if (i < DIRECTIONAL_LAMPS) {
        toLamp = -lamps[i].direction;
        return lamps[i].color;
    }
    vec3 offset = lamps[i].position - position;
    toLamp = unit(offset);
    float distanceSquared = dot(offset, offset);
    float reach = distanceSquared * lamps[i].perRangeSquared;
    float cone = clamp(lamps[i].coneOffset - lamps[i].coneScale * dot(toLamp, lamps[i].direction), 0.0, 1.0);
    return lamps[i].color * (max(0.0, 1.0 - reach * reach) * cone * cone / distanceSquared);
}

// Sums over all lamps what the diffuse and the specular colour of Blinn-Phong multiply.
void reflection(vec3 position, vec3 n, out vec3 diffuse, out vec3 specular) {
    vec3 v = toViewer(position);
    diffuse = vec3(0);
    specular = vec3(0);
    for (int i = 0; i < LAMPS; i++) {
        vec3 l;
        vec3 irradiance = incident(i, position, l);
        irradiance *= max(0.0, dot(n, l));
        diffuse += irradiance;
        specular += irradiance * pow(max(0.0, dot(n, unit(l + v))), shininess);
    }
}
