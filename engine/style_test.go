package engine_test

import (
	"go/ast"
	"go/token"
	"slices"
	"testing"
)

// No linter has this rule. Work that is hidden in an initialiser is easily missed.
func TestAnInitialiserOnlyDeclaresWhatIsTested(t *testing.T) {
	for _, file := range sourceFiles(t) {
		for node := range ast.Preorder(file.File) {
			initialiser, conditions := conditionsOf(node)
			if initialiser != nil && !declaresForUseIn(initialiser, conditions) {
				t.Errorf("%s: give the initialiser a line of its own", file.positions.Position(node.Pos()))
			}
		}
	}
}

// conditionsOf returns the initialiser of an if or a switch, and what that tests.
func conditionsOf(node ast.Node) (initialiser ast.Stmt, conditions []ast.Expr) {
	switch statement := node.(type) {
	case *ast.IfStmt:
		return statement.Init, []ast.Expr{statement.Cond}
	case *ast.SwitchStmt:
		if statement.Tag != nil {
			conditions = append(conditions, statement.Tag)
		}
		for _, clause := range statement.Body.List {
			conditions = append(conditions, clause.(*ast.CaseClause).List...)
		}
		return statement.Init, conditions
	}
	return nil, nil
}

func declaresForUseIn(initialiser ast.Stmt, conditions []ast.Expr) bool {
	declaration, ok := initialiser.(*ast.AssignStmt)
	if !ok || declaration.Tok != token.DEFINE {
		return false
	}
	for _, condition := range conditions {
		for node := range ast.Preorder(condition) {
			used, ok := node.(*ast.Ident)
			if ok && slices.ContainsFunc(declaration.Lhs, func(name ast.Expr) bool { return name.(*ast.Ident).Name == used.Name }) {
				return true
			}
		}
	}
	return false
}
