package settings

// TLS is the section for SCL's second, encrypted port.
type TLS struct {
	// Listen is "" for no such port.
	Listen string `toml:"listen"`
}

func (t TLS) check() error {
	if t.Listen != "" && !isHostPort(t.Listen) {
		return badValue("tls.listen", `must be a host and a port, such as "0.0.0.0:6556", not %.60q`, t.Listen)
	}
	return nil
}
