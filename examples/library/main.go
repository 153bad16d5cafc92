// Library joins two sentences and splits the result again.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/coordgen/coordgen"
)

func main() {
	if err := run(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) error {
	engine, err := coordgen.New(coordgen.Config{})
	if err != nil {
		return err
	}
	defer engine.Close()

	join, err := engine.Generate(ctx, []string{"Alice is late.", "Bob is late."}, coordgen.GenerateOptions{})
	if err != nil {
		return err
	}
	fmt.Println(join.Text)

	split, err := engine.Parse(ctx, join.Text, coordgen.ParseOptions{})
	if err != nil {
		return err
	}
	for _, claim := range split.Claims() {
		fmt.Println(claim)
	}
	return nil
}
