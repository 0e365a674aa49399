# The pictures of the README, rendering.md and light.md.
./mirante render examples/models/house.obj --look studio --size 1100x760 -o "$scratch/house.png"
./mirante render examples/models/bracket.obj --view trimetric --crease-angle 20 --hidden dash --size 440x440 \
  -o "$scratch/bracket.svg"
rsvg-convert -b white -z 2 "$scratch/bracket.svg" -o "$scratch/bracket.png"
convert "$scratch"/{house,bracket}.png -trim +repage -resize x440 -bordercolor white -border 50x20 +append -strip \
  docs/images/mirante.png
examples/run still-life docs/images/studio.png

# A ball that is coarse and shiny enough to tell the shadings apart.
printf 'newmtl red\nKd 0.8 0.3 0.2\nKs 0.7 0.7 0.7\nNs 60\n' >"$scratch/ball.mtl"
LC_ALL=C awk 'BEGIN {
  print "mtllib ball.mtl\nusemtl red"
  step = atan2(0, -1) / 10
  for (i = 0; i < 220; i++) {
    polar = int(i / 20) * step
    point = sin(polar) * sin(i * step) " " cos(polar) " " sin(polar) * cos(i * step)
    print "v " point "\nvn " point
  }
  for (a = 1; a <= 200; a++) {
    b = a % 20 ? a + 1 : a - 19
    printf "f %d//%d %d//%d %d//%d %d//%d\n", a, a, a + 20, a + 20, b + 20, b + 20, b, b
  }
}' >"$scratch/ball.obj"
for shading in unlit flat gouraud phong pbr; do
  ./mirante render "$scratch/ball.obj" --view front --shading $shading --size 150x150 -o docs/images/shading-$shading.png
done
