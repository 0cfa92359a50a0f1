package cli

import (
	"context"
	"fmt"
	"os"

	"rounds/app/internal/backup"
	"rounds/app/internal/files"
)

func defineTemplate(f *flags) action {
	overwrite := f.group("Flags").Bool("overwrite", false, "Replace the file if it exists")
	return func(ctx context.Context, c *console, paths []string) error {
		if len(paths) > 1 {
			return badUsage("rounds template writes one file. If its name has spaces, put it in quotes.")
		}
		path := paths[0]
		// A template that exists has probably been filled in.
		if _, err := os.Stat(path); err == nil && !*overwrite {
			return badUsage("%s exists already. Choose another name, or add --overwrite to replace it.", path)
		}
		target := files.Target{Path: path, AcceptLoss: *overwrite, Store: backup.UserStore()}
		replaced, err := files.Template(ctx, target)
		if err != nil {
			return err
		}
		c.message("", fmt.Sprintf("Wrote %s. Fill it in, then open it in Rounds or give it to rounds solve.", path))
		c.sayReplaced(replaced)
		return nil
	}
}
