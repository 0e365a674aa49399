# The viewer and the village, photographed on an X server of their own. Needs Xvfb, xdotool and ImageMagick.
Xvfb -displayfd 3 -screen 0 960x600x24 -noreset -nocursor -nolisten tcp 3>"$scratch/display" 2>/dev/null &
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

# photograph NAME TITLE KEYS COMMAND...
photograph() {
  local program window
  "${@:4}" >/dev/null &
  program=$!
  until window=$(xdotool search --onlyvisible --name "$2"); do
    kill -0 $program
    sleep 0.5
  done
  settle
  xdotool windowfocus --sync "$window" mousemove --window "$window" 9 9 click 2 sleep 1 type "$3"
  settle
  import -window "$window" miff:- | convert - -strip +dither -colors 255 "png8:docs/images/$1.png"
  kill $program
  wait $program || true
}

photograph viewer 'Mirante$' 'oz.......' ./mirante view examples/models/house.obj --size 960x480
photograph village '^Village$' 2 examples/run village
