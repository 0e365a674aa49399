# The galleries of cameras.md and projections.md, from the very commands that those pages show.
mkdir -p docs/images/views

grep -h '^\./mirante render ' docs/cameras.md docs/projections.md | while read -r command; do
  [[ $command == *--size* ]] || command=${command/ -o / --size 360x240 -o }
  eval "${command/ -o / --style edges -o docs/images/views/}" </dev/null
done

tiles=()
for name in front back left right top bottom isometric dimetric trimetric game-isometric \
  cavalier cabinet military one-point two-point three-point; do
  ./mirante render examples/models/house.obj --view "$name" --style edges --size 200x140 -o "$scratch/$name.png"
  tiles+=(-label "$name" "$scratch/$name.png")
done
montage "${tiles[@]}" -tile 4x -geometry +4+4 -pointsize 14 docs/images/views/named.png
mogrify -strip +dither -colors 128 -fill white -fuzz 2% -opaque white -define png:format=png8 docs/images/views/*.png
