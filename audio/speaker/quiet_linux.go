package speaker

/*
#cgo pkg-config: alsa
#cgo LDFLAGS: -ldl
#include <alsa/asoundlib.h>
#include <dlfcn.h>

static void discard(const char *file, int line, const char *function, int err, const char *format, ...) {}
static void discard_jack(const char *message) {}

static void quiet_drivers(void) {
	snd_lib_error_set_handler(discard);
	// ALSA loads JACK only when it tries that device, which is too late to set a handler.
	// So JACK is loaded here first, and stays loaded.
	void *jack = dlopen("libjack.so.0", RTLD_LAZY);
	void (*set_handler)(void (*)(const char *)) = jack ? dlsym(jack, "jack_set_error_function") : NULL;
	if (set_handler) {
		set_handler(discard_jack);
	}
}
*/
import "C"

// quietDriver stops ALSA and JACK from printing a screenful of their own errors
// while oto looks for a device. Those would hide the one message that says what to do.
func quietDriver() { C.quiet_drivers() }
