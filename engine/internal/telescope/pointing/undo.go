package pointing

import (
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
)

// A command defines its inline positions and offsets while it reads its arguments, before
// its checks are over. These functions take such a definition back if the command is then
// refused. They ignore the store's errors, because a store that fails has its own alert.

func (t *positionTable) undoOnRefusal(call *command.Call, position Position) {
	name := position.Name
	index := t.tree.Writer("coord.pos")
	changed, distributed := index.Item("last_changed"), index.Item("last_distributed")
	lastChanged, lastDistributed := changed.Value(), distributed.Value()
	record, wasStored := t.stored[name]
	var before entry
	if e := t.byName[name]; e != nil {
		before = *e
	}
	// The values are put back, and not worked out anew, so that withdrawn ones stay withdrawn.
	values := map[*housekeeping.Item]housekeeping.Value{}
	for _, item := range t.tree.Items("coord.pos." + name) {
		values[item] = item.Value()
	}
	call.OnRefusal(func() {
		// While the command measured, another may have deleted the position or defined it anew.
		if e := t.byName[name]; before.defined && (e == nil || e.writer != before.writer) ||
			e != nil && e.Position != position && e.Position != before.Position {
			return
		}
		switch _, isStored := t.stored[name]; {
		case wasStored:
			_ = t.save(record)
		case isStored:
			_ = t.unsave(name)
		}
		if before.defined {
			e := t.byName[name]
			e.Position = before.Position
			for item, value := range values {
				e.writer.Set(item, value)
			}
			e.writer.Commit()
		} else {
			t.drop(name)
		}
		t.stageIndex().Set(changed, lastChanged).Set(distributed, lastDistributed).Commit()
	})
}

func (p *Pointing) undoOffsetOnRefusal(call *command.Call, name string) {
	before, existed := p.offsets[name]
	call.OnRefusal(func() {
		if existed {
			p.offsets[name] = before
			_ = p.savedOffsets.Put(name, before)
			return
		}
		delete(p.offsets, name)
		_ = p.savedOffsets.Delete(name)
	})
}

// undoOnRefusal keeps a file's new contents from the positions that already follow it.
func (b *bodies) undoOnRefusal(call *command.Call, file string) {
	before := b.tables[file]
	call.OnRefusal(func() {
		if before == nil {
			delete(b.tables, file)
			return
		}
		b.tables[file] = before
		b.onLoad(file, before)
	})
}
