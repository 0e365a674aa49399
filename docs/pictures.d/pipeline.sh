# The pictures of pipeline.md. Drawings become PNGs, since black lines on no background vanish from a dark page.
images=docs/images/pipeline
mkdir -p "$images"
plain=(--camera "lookat eye=0,0,0 target=0,0,-1" --projection "frustum left=-1 right=1 bottom=-1 top=1 near=1 far=5")

figures() {
  ./mirante explain "${@:2}" --split -o "$scratch/$1.svg" >/dev/null
}
figures house examples/models/small-house.obj --size 400x600 \
  --camera "vrc vrp=-2,0,-2 vpn=1,0,1 vup=0,1,0 prp=2,0,2 prp-space=world window=-2,2,-4,2 front=0 back=-10"
figures codes "${plain[@]}" --line=-4,-1,-2,3,3,-2 --line-clipper cohen-sutherland
figures clips "${plain[@]}" --line=-1,-1,-3,3,1,2 --polygon=-4,0.5,-2,1.5,-3.5,-2,1,3.5,-2

pairs() {
  local panel tiles=()
  for panel in "${@:2}"; do
    rsvg-convert -b white -w 700 "$scratch/$panel.svg" -o "$scratch/$panel.png"
    tiles+=("$scratch/$panel.png")
  done
  montage "${tiles[@]}" -tile 2x -geometry +0+0 "$images/$1.png"
  mogrify -strip +dither -colors 48 -define png:format=png8 "$images/$1.png"
}
pairs eye house-pipeline-{world,step-1,step-2,step-3}
pairs shear house-pipeline-{step-4,step-4-side}
pairs cube house-pipeline-step-{5,6,7,8}
pairs cohen-sutherland codes-line-1-step-{1,2,4,6}
pairs sutherland-hodgman clips-polygon-1-{given,step-1,step-3,step-4}
pairs behind clips-line-1-{step-5,divided-first}
