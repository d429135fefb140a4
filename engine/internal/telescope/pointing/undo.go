package pointing

import "mccs/engine/internal/core/command"

// A command defines its inline positions and offsets while it reads its arguments, before
// its checks are over. These functions take such a definition back if the command is then
// refused. They ignore the store's errors, because a store that fails has its own alert.

func (t *positionTable) undoOnRefusal(call *command.Call, g *Geometry, name string) {
	index := t.tree.Writer("coord.pos")
	changed, distributed := index.Item("last_changed"), index.Item("last_distributed")
	lastChanged, lastDistributed := changed.Value(), distributed.Value()
	record, wasStored := t.stored[name]
	var before entry
	if e := t.byName[name]; e != nil {
		before = *e
	}
	call.OnRefusal(func() {
		switch _, isStored := t.stored[name]; {
		case wasStored:
			_ = t.save(record)
		case isStored:
			_ = t.unsave(name)
		}
		if before.defined {
			t.byName[name].define(g, before.Position)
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
