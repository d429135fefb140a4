package scl_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"mccs/engine"
	"mccs/engine/scl"
)

// demoEngine starts an engine with one account, as "mccs user add" and "mccs
// serve" would.
func demoEngine() (address string, stop func()) {
	folder, _ := os.MkdirTemp("", "mccs")
	accounts, err := engine.OpenAccounts(folder)
	if err == nil {
		err = accounts.Add("forcast", "instrument", "Secret-9")
	}
	running, startErr := engine.Start(engine.Config{DataDir: folder, Listen: "127.0.0.1:0"})
	if err := errors.Join(err, startErr); err != nil {
		log.Fatal(err)
	}
	return running.Addr(), func() { _ = errors.Join(running.Close(), os.RemoveAll(folder)) }
}

func ExampleClient() {
	address, stop := demoEngine()
	defer stop()

	ctx := context.Background()
	client, err := scl.Dial(ctx, address)
	if err != nil {
		log.Panic(err)
	}
	defer func() { _ = client.Close() }()
	if err := client.Login(ctx, "forcast", "instrument", "Secret-9"); err != nil {
		log.Panic(err)
	}

	response, _ := client.Do(ctx, "get list=[role coord.current_instrument]")
	for _, arg := range response.Args {
		fmt.Println(arg.Key, "is", arg.Value.Text)
	}
	_, err = client.Do(ctx, "forcast.mode current=imagin")
	if refusal, ok := errors.AsType[*scl.Error](err); ok {
		fmt.Printf("%c %s\n", refusal.Type, refusal.Message)
	}
	// Output:
	// role is instrument
	// coord.current_instrument is forcast
	// E current: 'imagin' is not one of imaging, slit_ls24; did you mean 'imaging'?
}

func ExampleClient_Start() {
	address, stop := demoEngine()
	defer stop()
	ctx := context.Background()
	client, _ := scl.Dial(ctx, address)
	defer func() { _ = client.Close() }()
	_ = client.Login(ctx, "forcast", "instrument", "Secret-9")

	subscription, _ := client.Start("subscribe list=coord.si.integ n_times=2 resp_format=binary", func(update scl.Response) {
		elements, _ := scl.DecodeElements(update.Data, scl.Type{Rep: "INT4"})
		fmt.Println("integrating:", elements[0].Numbers[0])
	})
	_, _ = client.Do(ctx, "coord.set si.integ=1")
	_, _ = client.Do(ctx, "coord.set si.integ=0 si.exptime=8.155 si.utcend=1382692072.422")
	_, err := subscription.Wait(ctx)
	fmt.Println("ended with", err)
	// Output:
	// integrating: 1
	// integrating: 0
	// ended with <nil>
}
