using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Syntax;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// The names of one instance of a rulebook. It binds each entry when it is first asked for, and so finds cycles.
/// </summary>
internal sealed class Scope
{
    public const string ReportingDateName = "reporting_date";
    public const string OuterRowName = "this";

    private readonly OrderedDictionary<string, Entry> entries = [];
    private readonly Dictionary<string, Symbol?> symbols = [];
    private readonly OrderedDictionary<string, Entry> binding = [];
    private readonly ILookup<string, string> rowSteps;

    public Scope(PlanBuilder builder, Instance instance, Period period, Table? rows, ImmutableArray<Reference> guards)
    {
        (Builder, Instance, Period, Rows, Guards) = (builder, instance, period, rows, guards);
        var named = instance.Definition.Entries.Where(entry => entry.Name != "" || entry.Section != Section.Checks);
        foreach (var entry in named)
        {
            if (!entries.TryAdd(entry.Name, entry))
            {
                var fix = $"the other is at {entries[entry.Name].Span}; rename one.";
                builder.Fail(entry.Span, Codes.BadName, $"'{entry.Name}' is defined twice.", fix);
            }
        }

        var dotted = entries.Keys.Select(name => name.Split('.')).Where(parts => parts.Length == 2);
        rowSteps = dotted.ToLookup(parts => parts[0], parts => parts[1]);
    }

    public PlanBuilder Builder { get; }

    public Instance Instance { get; }

    /// <summary>The period in which the rulebooks that this one uses are chosen.</summary>
    public Period Period { get; }

    /// <summary>
    /// If the rulebook is used once for each row of a table, that table. Its single values are then columns there.
    /// </summary>
    public Table? Rows { get; }

    /// <summary>The conditions under which the rulebook is used.</summary>
    public ImmutableArray<Reference> Guards { get; }

    /// <summary>The money at stake in its checks that name none, if the step that uses it says.</summary>
    public Expr? Amount { get; init; }

    public IEnumerable<string> Names =>
        entries.Values
            .Where(entry => entry.Section != Section.Checks && !entry.Name.Contains('.'))
            .Select(entry => entry.Name);

    public static bool IsReserved(string name) =>
        name.ToLowerInvariant() is ReportingDateName or OuterRowName or "true" or "false";

    public bool Defines(string name) => entries.TryGetValue(name, out var entry) && entry.Section != Section.Checks;

    public IEnumerable<string> StepsOf(string table) => rowSteps[table];

    public IEnumerable<Entry> EntriesOf(Section section) => entries.Values.Where(entry => entry.Section == section);

    /// <summary>What a name stands for, or null if the rulebook does not define it.</summary>
    public Symbol? Find(string name)
    {
        if (!entries.TryGetValue(name, out var entry) || entry.Section == Section.Checks)
        {
            return null;
        }

        if (binding.IndexOf(name) is >= 0 and var start)
        {
            var path = string.Join(" -> ", binding.Keys.Skip(start).Append(name));
            throw Builder.Fail(
                entry.Span, Codes.Cycle, $"'{name}' depends on itself: {path}.", "break the circle at one of these.");
        }

        if (!symbols.ContainsKey(name))
        {
            Define(entry, () => entry.Section switch
            {
                Section.Parameters => ParameterBinder.Bind(this, entry),
                Section.Tables => TableBinder.Bind(this, entry),
                Section.Steps => StepBinder.Bind(this, entry),
                _ => throw new BindingException(),
            });
        }

        return symbols[name] ?? throw new BindingException();
    }

    /// <summary>
    /// Binds an entry in a given way. Inputs are defined like this, by whoever supplies them, before anything else.
    /// </summary>
    public void Define(Entry entry, Func<Symbol> bind)
    {
        binding.Add(entry.Name, entry);
        symbols[entry.Name] = entry.IsBroken ? null : StackGuard.Ensure(() => PlanBuilder.Attempt(() =>
        {
            var ownName = entry.Section == Section.Steps ? entry.Name[(entry.Name.IndexOf('.') + 1)..] : entry.Name;
            RequireName(ownName, entry.Span);
            return bind();
        }));
        binding.RemoveAt(binding.Count - 1);
    }

    /// <summary>Binds all that is still unbound, and gives the outputs.</summary>
    public ImmutableArray<NamedSlot> BindAll()
    {
        // Refusals come first, so that bad input meets the rulebook's own message before any step can stumble over it.
        var checks = Instance.Definition.Entries
            .Where(entry => entry is { Section: Section.Checks, IsBroken: false })
            .ToLookup(CheckBinder.Refuses);
        BindChecks(checks[true]);
        foreach (var name in entries.Keys)
        {
            PlanBuilder.Attempt(() => Find(name) ?? throw new BindingException());
        }

        BindChecks(checks[false]);
        var outputs = Instance.Definition.Outputs
            .DistinctBy(name => name.Text)
            .Select(name => PlanBuilder.Attempt(() => new NamedSlot(name.Text, FindValue(name))));
        return [.. outputs.OfType<NamedSlot>()];
    }

    /// <summary>The single value that a key names.</summary>
    public Slot FindValue(YamlScalar name) =>
        new NameBinder(this, new FormulaContext("this", null)).Find(name.Text, name.Span) switch
        {
            ValueSymbol { Slot: var slot } when slot.Table is null || slot.Table == Rows => slot,
            _ => throw Builder.Fail(
                name.Span, Codes.WrongScope, $"'{name.Text}' is not a single value.", "name a step that totals it."),
        };

    /// <summary>The table that a key names. Only look-ups and aggregates take a parameter table.</summary>
    public TableSymbol FindTable(string name, TextSpan at) =>
        new NameBinder(this, new FormulaContext("this", null)).Find(name, at) switch
        {
            TableSymbol { View.Table.Kind: not TableKind.Parameter } table => table,
            _ => throw Builder.Fail(
                at, Codes.WrongScope, $"'{name}' is not an input table, nor one made from such a table."),
        };

    /// <summary>Refuses a name that a formula could not spell.</summary>
    public void RequireName(string name, TextSpan at)
    {
        if (!Scanner.IsName(name) || IsReserved(name))
        {
            var fix = "use a letter, then letters, digits and underscores, and no word of the language itself.";
            throw Builder.Fail(at, Codes.BadName, $"{Phrases.Quote(name)} cannot be a name.", fix);
        }
    }

    public Slot NewSlot(string name, Role role, FormulaType type, Table? table, Notes notes, TextSpan span) =>
        Builder.NewSlot(name, role, type, table, Instance, notes, span);

    public Table? TableAt(FormulaContext context) => context.Row?.View.Table ?? Rows;

    public ImmutableArray<Reference> GuardsAt(FormulaContext context) => context.Row?.View.Guards ?? Guards;

    /// <summary>Adds a slot that a formula fills.</summary>
    public Slot Compute(
        string name,
        Role role,
        Expr formula,
        FormulaContext context,
        ImmutableArray<Reference> guards,
        Notes notes,
        TextSpan span)
    {
        var type = formula.Type with { IsLiteral = false, MayBeBlank = formula.Type.MayBeBlank || guards.Length > 0 };
        var slot = NewSlot(name, role, type, TableAt(context), notes, span);
        Builder.Add(new Compute(slot, formula, guards));
        return slot;
    }

    /// <summary>The guards of a context, narrowed by a condition if there is one.</summary>
    public ImmutableArray<Reference> Guard(string name, YamlScalar? condition, FormulaContext context)
    {
        if (condition is null)
        {
            return GuardsAt(context);
        }

        var formula = FormulaBinder.Condition(this, condition, context);
        var guard = Compute(name, Role.Guard, formula, context, GuardsAt(context), Notes.None, condition.Span);
        return [Reference.To(guard)];
    }

    private void BindChecks(IEnumerable<Entry> checks)
    {
        foreach (var entry in checks)
        {
            if (PlanBuilder.Attempt(() => CheckBinder.Bind(this, entry)) is { } check)
            {
                Builder.Add(check);
            }
        }
    }
}
