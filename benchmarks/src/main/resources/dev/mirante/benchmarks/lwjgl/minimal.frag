// The lamp shines along -z, and the way to the viewer follows from the pixel, so no position is interpolated.

uniform vec4 toViewer; // xy * pixel + zw, at z = 1
uniform mat4 eyeFromWorld;
uniform sampler2D BASE_COLOR, METALLIC_ROUGHNESS, NORMAL, OCCLUSION, EMISSIVE;

in vec3 normalInEye;
#if TEXTURED
in vec2 uv;
#endif
#if TINTED
flat in vec3 tint;
#endif

out vec4 color;

#ifdef PHONG

vec3 shade(vec3 n, vec3 ray) {
#if TEXTURED
    vec3 base = BASE * texture(BASE_COLOR, uv).rgb;
#elif TINTED
    vec3 base = tint;
#else
    vec3 base = BASE;
#endif
    vec3 v = normalize(ray);
    float light = LAMP * max(0.0, n.z);
    float nh = max(0.0, dot(n, v) + n.z);
    float highlight = nh * nh / (2.0 + 2.0 * v.z);
    for (float power = 2.0; power < SHININESS; power *= 2.0) {
        highlight *= highlight;
    }
    return base * (AMBIENT + light) + SPECULAR * (light * highlight);
}

#else

float fifthPower(float x) {
    float square = x * x;
    return square * square * x;
}

// For a material that has all five maps, and factors of 1.
vec3 shade(vec3 n, vec3 ray) {
    vec3 position = ray / -gl_FragCoord.w;
    vec2 uv1 = dFdx(uv);
    vec2 uv2 = dFdy(uv);
    float turn = sign(uv1.x * uv2.y - uv1.y * uv2.x);
    vec3 right = dFdx(position) * uv2.y - dFdy(position) * uv1.y;
    vec3 tangent = normalize(right - n * dot(n, right));
    vec3 bump = texture(NORMAL, uv).xyz * 2.0 - 1.0;
    n = normalize(tangent * (turn * bump.x) - cross(n, tangent) * bump.y + n * bump.z);

    vec3 base = texture(BASE_COLOR, uv).rgb;
    vec2 factors = texture(METALLIC_ROUGHNESS, uv).gb;
    float roughness = max(0.05, factors[0]);
    float alpha = roughness * roughness;
    float alpha2 = alpha * alpha;
    vec3 diffuse = base * (1.0 - factors[1]);
    vec3 f0 = mix(vec3(0.04), base, factors[1]);
    vec3 v = normalize(ray);
    float nv = abs(dot(n, v));

    float height = dot(reflect(-v, n), eyeFromWorld[1].xyz);
    float sky = 1.0 + 0.75 * height * inversesqrt(height * height + (0.05 + alpha) * (0.05 + alpha));
    vec3 mirrored = (AMBIENT + 0.25 * LAMP) * sky * mix(f0, vec3(1), (1.0 - roughness) * fifthPower(1.0 - nv));

    // The lamp is so near the line of sight that Fresnel's term is f0.
    float nl = max(0.0, n.z);
    float nh = dot(n, v) + n.z;
    float spread = mix(1.0, alpha2, nh * nh / (2.0 + 2.0 * v.z));
    vec2 smith = vec2(nl, nv) + sqrt(mix(vec2(nl * nl, nv * nv), vec2(1), alpha2));
    vec3 lit = mix(diffuse, vec3(alpha2 / (spread * spread * smith.x * smith.y)), f0) * (LAMP * nl);
    return texture(EMISSIVE, uv).rgb + (AMBIENT * diffuse + mirrored) * texture(OCCLUSION, uv).r + lit;
}

#endif

void main() {
    vec3 n = normalize(normalInEye);
#if TWO_SIDED
    n = gl_FrontFacing ? n : -n;
#endif
    vec3 linear = min(shade(n, vec3(toViewer.xy * gl_FragCoord.xy + toViewer.zw, 1)), 1.0);
    // Within two levels of the sRGB curve, and cheaper than an sRGB framebuffer.
    color = vec4(min(12.92 * linear, 1.2142 * sqrt(linear) - 0.1946 * linear - 0.0196), 1);
}
