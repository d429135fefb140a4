package account

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"mccs/engine/internal/storage/datadir"
)

func TestALoginThatHasLeftDoesNotWaitForItsTurnToHash(t *testing.T) {
	for range cap(hashSlots) {
		hashSlots <- struct{}{}
		t.Cleanup(func() { <-hashSlots })
	}
	gone, leave := context.WithCancel(t.Context())
	leave()
	if ok, err := (Users{Config: datadir.Dir(t.TempDir()).Config()}).Verify(gone, "nobody", "md", ""); ok || err != nil {
		t.Errorf("got %v, %v", ok, err)
	}
}

func TestThereIsALimitOnAccounts(t *testing.T) {
	dir := datadir.Dir(t.TempDir())
	_ = dir.Create() // a failure shows below
	users := Users{dir.Config(), &Permissions{map[string]grant{"md": {}}}}
	h := hash{8, 1, []byte("salt"), make([]byte, keyLength)}
	err := users.change(func(accounts []Account) ([]Account, error) {
		for i := range 1000 {
			accounts = append(accounts, Account{fmt.Sprint("user", i), "md", h})
		}
		return accounts, nil
	})
	if err != nil {
		t.Fatal(err)
	}
	if err := users.Add("ada", "md", "x"); err == nil || !strings.Contains(err.Error(), "the limit is 1000") {
		t.Errorf("got %v", err)
	}
}
