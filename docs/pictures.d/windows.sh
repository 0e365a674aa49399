# The viewer and the village, photographed on an X server of their own. Needs Xvfb, xdotool and ImageMagick.
Xvfb -displayfd 3 -screen 0 1280x720x24 -noreset -nocursor -nolisten tcp 3>"$scratch/display" 2>/dev/null &
server=$!
trap 'kill $server $(jobs -p) 2>/dev/null || true' EXIT
until [ -s "$scratch/display" ]; do
  kill -0 $server
  sleep 0.2
done
DISPLAY=:$(<"$scratch/display")
export DISPLAY

# Waits until the window shows one picture for two seconds, and one with more colours than a blank window has.
settle() {
  local before='' now
  while kill -0 "$program"; do
    now=$(import -window "$window" miff:- | identify -format '%k %#' -)
    [[ $now != "$before" || ${now%% *} -lt 10 ]] || return 0
    before=$now
    sleep 2
  done
  return 1
}

# A game never stands still, and gets ten seconds instead.
wait_for() { if [ "$1" = village ]; then sleep 10; else settle; fi; }

# photograph NAME TITLE KEYS COMMAND...
photograph() {
  local program window
  "${@:4}" >/dev/null &
  program=$!
  until window=$(xdotool search --onlyvisible --name "$2"); do
    kill -0 $program
    sleep 0.5
  done
  wait_for "$1"
  xdotool windowfocus --sync "$window" mousemove --window "$window" 9 9 click 2 sleep 1 type "$3"
  wait_for "$1"
  import -window "$window" miff:- | convert - -strip +dither -colors 255 "png8:docs/images/$1.png"
  kill $program
  wait $program || true
}

photograph viewer 'Mirante$' 'oz.......' ./mirante view examples/models/house.obj --size 960x480
photograph pipeline/viewer 'Mirante$' zkkkkkk ./mirante view examples/models/house.obj --view two-point --size 960x480
photograph village '^Village$' 1 examples/run village
