package audio

/*
#cgo pkg-config: alsa
#include <alsa/asoundlib.h>

static void discard(const char *file, int line, const char *function, int err, const char *format, ...) {}
static void quiet_alsa(void) { snd_lib_error_set_handler(discard); }
*/
import "C"

// quietDriver stops ALSA from printing a screenful of its own errors while oto
// looks for a device. They would bury the one message that says what to do.
func quietDriver() { C.quiet_alsa() }
