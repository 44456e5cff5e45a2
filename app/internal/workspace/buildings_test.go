package workspace

import (
	"reflect"
	"testing"

	"slotwise/solver/model"
)

func TestBuildingClosesAndReopensAsOne(t *testing.T) {
	p := school()
	p.Rooms = []model.Room{{Name: "N 1", Building: "North"}, {Name: "S 1", Building: "South"}, {Name: "N 2", Building: "North"}}
	w := New(p, nil)
	north, alone := BuildingClosure{"North", slotsOf(0, 1)}, Closure{Subject: Subject{Room, 2}, Slots: slotsOf(5)}
	w.Close(alone)
	w.CloseBuilding(north)
	added, _ := w.Closures()
	whole, rest := ByBuilding(w.Problem(), added)
	if !reflect.DeepEqual(whole, []BuildingClosure{north}) || !reflect.DeepEqual(rest, []Closure{alone}) || w.UndoLabel() != "Close North" {
		t.Errorf("%q left %v and %v", w.UndoLabel(), whole, rest)
	}
	w.ReopenBuilding(north)
	if added, _ = w.Closures(); !reflect.DeepEqual(added, []Closure{alone}) {
		t.Errorf("reopening left %v", added)
	}
}
