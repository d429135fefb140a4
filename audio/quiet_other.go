//go:build !linux

package audio

func quietDriver() {}
