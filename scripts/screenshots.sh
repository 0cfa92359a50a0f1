#!/usr/bin/env bash
# Makes the pictures in docs/images again, by working the real window on a display of its own.
# Usage: scripts/screenshots.sh
set -euo pipefail

cd "$(dirname "$0")/.."
images=$PWD/docs/images
scripts/need-packages.sh xvfb xdotool imagemagick libgl1-mesa-dri

work=$(mktemp -d)
display_pid=''
rounds_pid=''

close_rounds() {
	if [ -n "$rounds_pid" ]; then
		kill "$rounds_pid"
		wait "$rounds_pid" || true
	fi
	rounds_pid=''
}

clean_up() {
	close_rounds || true
	[ -z "$display_pid" ] || kill "$display_pid"
	rm -rf "$work"
}
trap clean_up EXIT
trap 'exit 1' INT TERM

find_window() { timeout 60 xdotool search --sync --onlyvisible --name Rounds; }

# open_rounds THEME [FILE...] starts the program as on its first day, with no recent files.
open_rounds() {
	close_rounds
	theme=$1
	shift
	rm -rf "$work/config"
	XDG_CONFIG_HOME=$work/config FYNE_THEME=$theme FYNE_SCALE=1 "$work/rounds" "$@" &
	rounds_pid=$!
	# A search fails if a window closes under it, as the one that tries OpenGL does.
	window=$(find_window || find_window)
	xdotool windowfocus --sync "$window"
	sleep 3
}

press() {
	for key in "$@"; do
		xdotool key "$key" sleep 0.7
	done
}

enter() {
	xdotool type --delay 60 -- "$1"
	press Return
}

# A search takes 5 seconds at most.
let_it_plan() { sleep 7; }

# shoot NAME [GEOMETRY] pictures the window, or that part of it.
shoot() {
	sleep 1
	import -window "$window" -crop "${2:-100%}" +repage -strip +dither -colors 255 "png8:$images/$1.png"
	echo "docs/images/$1.png"
}

# Invented shops with coordinates only, so that the window has questions to ask.
write_shops() {
	awk 'BEGIN {
		print "Shop,X (km),Y (km),Visits,Depot,Phone"
		print "Bakery,30,14,0,yes,"
		for (i = 1; i <= 24; i++)
			printf "Shop %d,%.1f,%.1f,%d,,555 01%02d\n", i, 30 + 6.2 * sqrt(i) * cos(2.4 * i), 14 + 2.7 * sqrt(i) * sin(2.4 * i), 1 + i % 3, i
	}' >"$work/shops.csv"
}

go build -o "$work/rounds" .
mkdir -p "$images"
write_shops
Xvfb -noreset -displayfd 3 -screen 0 1366x768x24 3>"$work/display" 2>/dev/null &
display_pid=$!
until [ -s "$work/display" ]; do
	kill -0 "$display_pid"
	sleep 0.2
done
DISPLAY=:$(cat "$work/display")
export DISPLAY
xdotool mousemove 1365 767

open_rounds light "$work/shops.csv"
press Return
sleep 3
shoot questions 1000x430+170+26

open_rounds light examples/night-patrols.xlsx
let_it_plan
shoot window
press ctrl+k ctrl+f
enter "Hospital"
enter 4
press ctrl+f Escape
let_it_plan
shoot what-if

open_rounds light examples/service-week.xlsx
let_it_plan
let_it_plan # for its scenario
press ctrl+2 ctrl+g
shoot week

open_rounds dark examples/valley-shuttles.xlsx
let_it_plan
shoot trips

open_rounds light examples/paper-variants.xlsx
let_it_plan
press ctrl+5 ctrl+shift+b ctrl+shift+j
shoot variants
