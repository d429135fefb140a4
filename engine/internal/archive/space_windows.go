package archive

import "golang.org/x/sys/windows"

func diskSpace(folder string) (size, free int64) {
	var available, total uint64
	name, err := windows.UTF16PtrFromString(folder)
	if err != nil || windows.GetDiskFreeSpaceEx(name, &available, &total, nil) != nil {
		return 0, 0
	}
	return int64(total), int64(available)
}
