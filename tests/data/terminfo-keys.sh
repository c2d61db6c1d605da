#!/bin/sh
# Lists every key of the common ANSI terminals. It needs Debian's ncurses-term and foot-terminfo.
set -eu
echo "# From the terminfo entries of $(infocmp -V) and foot. To regenerate:"
echo "# sh tests/data/terminfo-keys.sh > tests/data/terminfo-keys.txt"
for name in Eterm alacritty cygwin foot gnome iTerm.app iTerm2.app kitty konsole konsole-linux \
    linux mintty mlterm ms-terminal nsterm putty putty-vt100 rxvt rxvt-unicode screen \
    screen.xterm-256color st teken teraterm terminator terminology tmux vscode vt100 vt220 vte \
    xterm xterm-r6 xterm-vt220 xterm-xfree86; do
    entry=$(infocmp -1x "$name")
    printf '%s\n' "$entry" | sed -n 's/^[[:space:]]\(k[^=]*=.*\),$/\1/p' | paste -sd ' ' - | sed "s/^/$name /"
done
