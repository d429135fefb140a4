package settings

import "path/filepath"

// Archive is the section for the archiver.
type Archive struct {
	// QuotaGB and FileMB count in powers of ten, as the ICD does.
	QuotaGB float64 `toml:"quota_gb"`
	FileMB  float64 `toml:"file_mb"`
	Frames  bool    `toml:"frames"`
	// FrameIntervalSeconds is 0 to keep every frame.
	FrameIntervalSeconds float64 `toml:"frame_interval"`
	// FullRates keeps every update of the groups that have no nsample, while there is room.
	FullRates bool `toml:"full_rates"`
	// KeepDays is the age at which a run is removed. With 0, none ever is.
	KeepDays float64 `toml:"keep_days"`
	// MoveFolder is where archive.move_run puts a run; "" is moved_runs in the data folder.
	MoveFolder string `toml:"move_folder"`
	// NSample thins the archive: a value of n keeps one update in n. The key is the path of a
	// group, or of a node above it.
	NSample map[string]int64 `toml:"nsample"`
}

var defaultArchive = Archive{QuotaGB: 10, FileMB: 50, Frames: true, FrameIntervalSeconds: 30, FullRates: true}

func (a Archive) check() error {
	switch {
	case !(a.QuotaGB >= 0.001 && a.QuotaGB <= 1e6):
		return badValue("archive.quota_gb", "must be from 0.001 to 1000000, not %g", a.QuotaGB)
	case !(a.FileMB >= 0.5 && a.FileMB <= 2000):
		return badValue("archive.file_mb", "must be from 0.5 to 2000, not %g", a.FileMB)
	case !(a.FrameIntervalSeconds >= 0 && a.FrameIntervalSeconds <= 86400):
		return badValue("archive.frame_interval", "must be from 0 to 86400 seconds, not %g", a.FrameIntervalSeconds)
	case a.KeepDays != 0 && !(a.KeepDays >= 1 && a.KeepDays <= 36500):
		return badValue("archive.keep_days", "must be from 1 to 36500, or 0 to keep every run, not %g", a.KeepDays)
	case a.MoveFolder != "" && !filepath.IsAbs(a.MoveFolder):
		return badValue("archive.move_folder", "must be a full path, not %.80q", a.MoveFolder)
	}
	for path, nsample := range a.NSample {
		if nsample < 0 || nsample > 1<<32-1 {
			return badValue("archive.nsample", "of %.60q must be from 0 to 4294967295, not %d", path, nsample)
		}
	}
	return nil
}
