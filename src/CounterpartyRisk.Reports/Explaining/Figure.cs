using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Explaining;

/// <summary>One value of a run: a single value, or a column on one row, counted from 0.</summary>
internal readonly record struct Figure(Slot Slot, int Row = 0);

/// <summary>
/// Where a formula is evaluated: its row and, inside a total, the row that the total is computed for.
/// </summary>
internal readonly record struct Position(int Row, int OuterRow = 0);
