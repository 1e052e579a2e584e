using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Plans;

internal enum Role
{
    /// <summary>A value or column that the user gives.</summary>
    Input,

    /// <summary>A parameter, or a column of a parameter table.</summary>
    Parameter,

    /// <summary>A step, as written in a rulebook.</summary>
    Step,

    /// <summary>An input of a used rulebook, computed by its caller.</summary>
    Argument,

    /// <summary>The <c>when</c> of a use or a check, or the <c>where</c> of a table.</summary>
    Guard,

    /// <summary>A formula of a grouped, ranked or combined table, on the rows that it is made from.</summary>
    Key,

    /// <summary>A column that such a table takes from the rows that it is made from.</summary>
    Pick,

    /// <summary>The text behind <c>Source(step)</c>.</summary>
    Source,

    /// <summary>The name behind <c>Case(step)</c>.</summary>
    Case,

    /// <summary>The flag behind <c>Given(input)</c>.</summary>
    Given,
}

/// <summary>A named place for a value: one for the run or, if it has a table, one for each row.</summary>
internal sealed class Slot(
    int index, string name, Role role, FormulaType type, Table? table, Instance owner, Notes notes, TextSpan span)
{
    public int Index { get; } = index;

    /// <summary>Its name in its own rulebook: <c>provision</c> or <c>invoices.open_amount</c>.</summary>
    public string Name { get; } = name;

    public Role Role { get; } = role;

    public FormulaType Type { get; } = type;

    public Table? Table { get; } = table;

    public Instance Owner { get; } = owner;

    public Notes Notes { get; } = notes;

    public TextSpan Span { get; } = span;

    /// <summary>Its name without its table.</summary>
    public string ShortName => Name[(Name.LastIndexOf('.') + 1)..];

    /// <summary>Its name from the rulebook that is run, through every use on the way.</summary>
    public string FullName => Owner.Path + Name;

    public string Title => Notes.Title ?? ShortName;

    public override string ToString() => FullName;
}

/// <summary>One appearance of a rulebook in a plan: the one that is run, or one use of another.</summary>
internal sealed class Instance(Definition definition, Instance? caller, string useName)
{
    public Definition Definition { get; } = definition;

    public Instance? Caller { get; } = caller;

    /// <summary>The steps that lead here, each followed by a dot; empty for the rulebook that is run.</summary>
    public string Path { get; } = caller is null ? "" : $"{caller.Path}{useName}.";
}
