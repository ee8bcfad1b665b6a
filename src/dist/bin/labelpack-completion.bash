# Completion for bash and zsh. With labelpack on the PATH, source this file from your shell's start-up file.
eval "$(labelpack completion)"
