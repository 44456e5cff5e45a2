//go:build js && wasm

package board

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/rules"
	"slotwise/internal/bridge/webapi"
)

func (b *Board) newEditor() rules.Editor {
	return rules.New(b.Workspace, rules.Host{
		Act: b.act, Say: b.say, AfterRender: b.afterRender, Background: b.background,
		EventLinks: b.eventLinks, SubjectLink: b.subjectLink, Paint: b.startPainting,
	})
}

// background does work that blocks, in tasks after this one, and shows the change that it returns.
func (b *Board) background(work func() (alter func())) {
	ctx := b.ctx
	go func() {
		webapi.Yield()
		alter := work()
		ctx.Dispatch(func(app.Context) { alter() })
	}()
}
