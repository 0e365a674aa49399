# The pictures of drawings.md. Drawings become PNGs, since black lines on no background vanish from a dark page.
images=docs/images/drawings
mkdir -p "$images"
bracket=(examples/models/bracket.obj --crease-angle 20)

draw() {
  ./mirante render "${@:2}" --size 440x440 -o "$scratch/$1.svg"
  rsvg-convert -b white -z 2 "$scratch/$1.svg" -o "$scratch/$1.png"
}
draw dashed "${bracket[@]}" --view trimetric --hidden dash
draw cut "${bracket[@]}" --view trimetric --section=-1,0,0,0
draw house examples/models/house.obj --view two-point --line-width 1
convert "$scratch"/{dashed,cut,house}.png -trim +repage -resize x560 -bordercolor white -border 40 +append "$images/lines.png"

./mirante sheet examples/models/bracket.obj --title "Bearing bracket" --section=-1,0,0,0 -o "$scratch/sheet.svg"
rsvg-convert -b white -w 1500 "$scratch/sheet.svg" -o "$images/sheet.png"

openscad -q -D 'part="plate"' -o "$scratch/plate.stl" examples/models/parts.scad
./mirante sheet "$scratch/plate.stl" --up z --dimensions features --title "Motor plate" --material "EN AW-6082" -o "$scratch/plate.pdf"
pdftoppm -png -singlefile -scale-to 1500 "$scratch/plate.pdf" "$images/features"

tiles=()
tile() {
  local file=$scratch/${#tiles[@]}.png
  # shellcheck disable=SC2086
  ./mirante render "${@:2}" --view trimetric $1 --size 340x320 -o "$file"
  tiles+=(-label " $1" "$file")
}
tile '--style wireframe --depth-cue' examples/models/house.obj --line-width 1
tile '--style hidden-line --hidden dim' "${bracket[@]}"
tile '--style edges --section=-1,0,0,0' "${bracket[@]}"
montage "${tiles[@]}" -tile x1 -geometry +4+4 -pointsize 15 "$images/styles.png"

mogrify -strip +dither -colors 16 -define png:format=png8 "$images"/{lines,sheet,features}.png
mogrify -strip +dither -colors 128 -define png:format=png8 "$images/styles.png"
