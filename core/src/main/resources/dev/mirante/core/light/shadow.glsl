// The twin of ShadowLookup and ShadowProbe, which explain each step and number.

struct $Probe {
    bool converging;
    ivec2 corner;
    ivec2 extent;
    vec2 place;
    float depth;
    vec2 slope;
    float texel;
    float size;
    int mask;
};

bool $aim(sampler2D table, int map, vec3 point, vec3 normal, inout $Probe p) {
    vec4 grid = texelFetch(table, ivec2(0, map), 0);
    vec4 area = texelFetch(table, ivec2(1, map), 0);
    if (area.z == 0.0) {
        return false;
    }
    p.texel = (p.converging ? -point.z : 1.0) / grid.w;
    vec3 lifted = point + 0.5 * p.texel * normal;
    p.depth = -lifted.z;
    vec2 onPlane = p.converging ? lifted.xy / p.depth : lifted.xy;
    float facing = normal.z - (p.converging ? dot(normal.xy, onPlane) : 0.0);
    p.place = grid.yz + vec2(1, -1) * onPlane * grid.w;
    p.corner = ivec2(area.xy);
    p.extent = ivec2(area.zw);
    p.slope = vec2(1, -1) * normal.xy * (p.texel / (facing > 0.002 ? facing : 0.08));
    p.depth -= 0.5 * p.texel + 4e-6 * p.depth;
    bool endless = p.size > 0.0 && grid.x > 2e30;
    return endless || (all(greaterThanEqual(p.place, vec2(1))) && all(lessThan(p.place, area.zw - 1.0)));
}

float $storedAt(sampler2D atlas, $Probe p, ivec2 texel) {
    return texelFetch(atlas, (p.corner & ~p.mask) + ((p.corner + texel) & p.mask), 0).r;
}

float $planeAt($Probe p, ivec2 texel) {
    return p.depth + dot(vec2(texel) + 0.5 - p.place, p.slope);
}

float $sharp(sampler2D atlas, $Probe p) {
    vec2 t = fract(p.place);
    vec2 weights[3] = vec2[](0.5 * (1.0 - t) * (1.0 - t), 0.5 + t * (1.0 - t), 0.5 * t * t);
    float lit = 0.0;
    for (int i = 0; i < 9; i++) {
        ivec2 texel = ivec2(p.place) + ivec2(i % 3, i / 3) - 1;
        bool blocked = $storedAt(atlas, p, texel) < min($planeAt(p, texel), p.depth + 1.5 * p.texel);
        lit += blocked ? 0.0 : weights[i % 3].x * weights[i / 3].y;
    }
    return lit;
}

float $penumbraOf($Probe p, float gap) {
    return max(0.0, p.size * gap / (p.converging ? max(p.depth - gap, 0.01 * p.depth) : 1.0) / p.texel);
}

float $gapAt(sampler2D atlas, $Probe p, int tap, float radius) {
    float angle = 6.2831853 * fract(float(tap) * 0.38196601);
    ivec2 texel = clamp(ivec2(p.place + radius * vec2(cos(angle), sin(angle))), ivec2(0), p.extent - 1);
    float stored = $storedAt(atlas, p, texel);
    bool blocked = stored < $planeAt(p, texel) - 0.15 * radius * p.texel && stored < p.depth + 1.5 * p.texel;
    return blocked ? max(p.depth - stored, 1e-3 * p.texel) : 0.0;
}

float $soft(sampler2D atlas, $Probe p) {
    float widest = min(0.5 * float(max(p.extent.x, p.extent.y)), $penumbraOf(p, p.converging ? 0.8 * p.depth : p.depth));
    float sum = 0.0;
    float blockers = 0.0;
    for (int i = 0; i < 32; i++) {
        float share = (float(i) + 0.5) / 32.0;
        float radius = 1.5 * share + widest * share * share;
        float gap = $gapAt(atlas, p, i, radius);
        if (gap > 0.0) {
            float penumbra = min(widest, $penumbraOf(p, gap));
            float reach = (penumbra + 1.5) / radius;
            float weight = reach < 0.5 ? 0.0 : share * clamp(2.0 * reach - 1.5, 0.01, 1.0);
            sum += weight * penumbra;
            blockers += weight;
        }
    }
    if (blockers == 0.0) {
        return 1.0;
    }
    float radius = max(1.5, sum / blockers);
    float lit = 0.0;
    float blocked = 0.0;
    for (int i = 0; i < 64; i++) {
        float away = radius * sqrt((float(i) + 0.5) / 64.0);
        float gap = $gapAt(atlas, p, i, away);
        if (gap > 0.0) {
            blocked += clamp(2.0 * ($penumbraOf(p, gap) + 1.5) / away - 1.0, 0.001, 1.0);
        } else {
            lit += 1.0;
        }
    }
    return lit / (lit + blocked);
}

vec4 $(sampler2D table, sampler2D atlas, float lampRow, float x, float y, float z,
       float normalX, float normalY, float normalZ, float fromEye, float wanted) {
    if (!(wanted > 0.0)) {
        return vec4(0);
    }
    vec4 lamp = texelFetch(table, ivec2(0, int(lampRow)), 0);
    vec3 point = vec3(x, y, z);
    vec3 normal = vec3(normalX, normalY, normalZ);
    int side = int(texelFetch(table, ivec2(1, int(lampRow)), 0).x);
    $Probe p = $Probe(lamp.z > 0.0, ivec2(0), ivec2(0), vec2(0), 0.0, vec2(0), 0.0, lamp.w, side - 1);
    int first = int(lamp.x);
    int end = first + int(lamp.y);
    if (p.converging) {
        vec3 a = abs(point);
        int axis = a.x > a.y && a.x > a.z ? 0 : a.y > a.z ? 1 : 2;
        point = axis == 0 ? point.yzx : axis == 1 ? point.zxy : point;
        normal = axis == 0 ? normal.yzx : axis == 1 ? normal.zxy : normal;
        bool along = point.z > 0.0;
        point.xz *= along ? -1.0 : 1.0;
        normal.xz *= along ? -1.0 : 1.0;
        first += 2 * (2 * axis + (along ? 1 : 0));
        end = first + 2;
    }
    float lit = 0.0;
    float rest = 1.0;
    for (int map = first; map < end && rest > 0.0; map++) {
        float reach = texelFetch(table, ivec2(0, map), 0).x;
        if (fromEye < reach && $aim(table, map, point, normal, p)) {
            float share = min(1.0, (reach - fromEye) / (0.12 * reach));
            lit += rest * share * (p.size > 0.0 ? $soft(atlas, p) : $sharp(atlas, p));
            rest *= 1.0 - share;
        }
    }
    return vec4(lit + rest);
}
