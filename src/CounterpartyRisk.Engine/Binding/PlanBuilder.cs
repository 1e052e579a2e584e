using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Finds the rulebook that a reference names, for a period, and gives the period that its own uses see.
/// </summary>
/// <exception cref="RulebookException">There is no such rulebook or version.</exception>
internal delegate (Definition Definition, Period Period) Resolver(string reference, Period period);

/// <summary>Makes the slot for a node that is being bound, once its type is known.</summary>
internal delegate Slot NewSlot(FormulaType type);

/// <summary>
/// Gathers the plan while rulebooks are bound. An entry is bound when it is first needed and added when it is complete,
/// so the nodes come out in an order in which they can be run.
/// </summary>
internal sealed class PlanBuilder(Resolver resolver, Limits limits)
{
    private readonly List<Diagnostic> problems = [];
    private readonly List<Definition> definitions = [];
    private readonly List<Slot> slots = [];
    private readonly List<Table> tables = [];
    private readonly List<Node> nodes = [];
    private readonly Dictionary<Slot, Node> makers = [];
    private readonly Dictionary<(Slot, Role), Slot> slotsAbout = [];
    private readonly Dictionary<(SourceFile, Period), Definition> expanded = [];
    private int size;

    public Limits Limits { get; } = limits;

    public List<BoundInput> Inputs { get; } = [];

    public List<BoundTable> InputTables { get; } = [];

    /// <summary>
    /// Parameters are bound once, however often their rulebook is used, so that a what-if reaches every use.
    /// </summary>
    public Dictionary<(string Rulebook, string Name), Symbol> Parameters { get; } = [];

    /// <summary>Binds a rulebook, to be run once or for each row of a table.</summary>
    /// <exception cref="RulebookException">It, or one that it uses, has problems.</exception>
    public Plan Build(Definition definition, Period period, EachRow? each = null, Action<Scope>? bindMore = null)
    {
        Include(definition);
        definition = TakenSteps.Expand(this, Expand(definition, period), period);
        var root = new Instance(definition, null, "");
        var rows = each is null ? null : NewTable(InputBinder.RowsTable, TableKind.Input, null);
        var scope = new Scope(this, root, period, rows, []);
        InputBinder.Bind(scope, each);
        var outputs = scope.BindAll();
        var presentation = problems.Count == 0 ? new PresentationBinder(scope).Bind(outputs) : throw Failed();
        bindMore?.Invoke(scope);
        return problems.Count > 0 ? throw Failed() : new Plan
        {
            Root = root,
            Definitions = [definition, .. definitions.Skip(1).OrderBy(used => used.Reference, StringComparer.Ordinal)],
            Written = definitions[0],
            Slots = [.. slots],
            Tables = [.. tables],
            Nodes = [.. nodes],
            Inputs = [.. Inputs],
            InputTables = [.. InputTables],
            Outputs = rows is null ? outputs : [],
            Presentation = presentation,
            Close = CloseBinder.Later(Another(), definition, period),
        };
    }

    /// <summary>An empty builder that finds rulebooks as this one does.</summary>
    public PlanBuilder Another() => new(resolver, Limits);

    public (Definition Definition, Period Period) Resolve(string reference, Period period, TextSpan at)
    {
        try
        {
            var found = resolver(reference, period);
            Include(found.Definition);
            Grow(at);
            return (Expand(found.Definition, found.Period), found.Period);
        }
        catch (RulebookException e) when (size <= Limits.MaxSteps)
        {
            throw Fail(e.Diagnostics.Select(Placed));
        }

        Diagnostic Placed(Diagnostic problem) =>
            problem.File is null
                ? at.Error(problem.Code, problem.Message, problem.Mend) with { Option = problem.Option }
                : problem;
    }

    /// <summary>A definition with its inputs written out. While that is under way, it is given as it stands.</summary>
    public Definition Expand(Definition definition, Period period)
    {
        var key = (definition.File, period);
        if (expanded.TryAdd(key, definition))
        {
            expanded[key] = StackGuard.Ensure(new InputExpander(this, definition, period).Expand);
        }

        return expanded[key];
    }

    /// <summary>
    /// A value that says something about another, such as its source. It is made when it is first asked for.
    /// </summary>
    public Reference About(Reference subject, Role role, Func<NewSlot, Node> make)
    {
        var of = subject.Slot;
        if (!slotsAbout.ContainsKey((of, role)))
        {
            var name = $"{of.Name}:{Phrases.Keyword(role)}";
            Add(make(SlotOfType));

            Slot SlotOfType(FormulaType made) =>
                slotsAbout[(of, role)] = NewSlot(name, role, made, of.Table, of.Owner, Notes.None, of.Span);
        }

        var slot = slotsAbout[(of, role)];
        var type = slot.Type with { MayBeBlank = slot.Type.MayBeBlank || !subject.Via.IsEmpty };
        return subject with { Slot = slot, Name = $"{role}({subject.Name})", Type = type };
    }

    public Slot NewSlot(
        string name, Role role, FormulaType type, Table? table, Instance owner, Notes notes, TextSpan span)
    {
        Grow(span);
        slots.Add(new Slot(slots.Count, name, role, type, table, owner, notes, span));
        if (notes.IsLabel && role is Role.Input or Role.Pick && table is { Kind: not TableKind.Top })
        {
            table.Labels.Add(slots[^1]);
        }

        return slots[^1];
    }

    public Table NewTable(string name, TableKind kind, Table? source, params ImmutableArray<Table?> parts)
    {
        tables.Add(new Table(tables.Count, name, kind, source) { Parts = parts });
        return tables[^1];
    }

    public void Add(Node node)
    {
        nodes.Add(node);
        if (node.Target is { } slot)
        {
            makers[slot] = node;
        }
        else if (node is Check check)
        {
            Grow(check.Span);
        }
    }

    /// <summary>The node that fills a slot; null for an input.</summary>
    public Node? MakerOf(Slot slot) => makers.GetValueOrDefault(slot);

    /// <summary>Records problems, and gives the exception that abandons the entry at hand.</summary>
    public BindingException Fail(params IEnumerable<Diagnostic> found)
    {
        problems.AddRange(found.Except(problems).ToArray());
        return problems.Count < Limits.MaxProblems ? new BindingException() : throw Failed();
    }

    public BindingException Fail(TextSpan at, string code, string message, string? fix = null) =>
        Fail(at.Error(code, message, fix));

    /// <summary>Does some binding, and gives null if it was abandoned.</summary>
    public static T? Attempt<T>(Func<T> bind)
        where T : class
    {
        try
        {
            return bind();
        }
        catch (BindingException)
        {
            return null;
        }
    }

    /// <summary>
    /// Binds every item, even after one has failed, so that all their problems are reported together.
    /// </summary>
    public static ImmutableArray<TResult> Each<T, TResult>(IEnumerable<T> items, Func<T, TResult> bind)
        where TResult : class
    {
        var results = items.Select(item => Attempt(() => bind(item))).ToArray();
        return Array.Exists(results, result => result is null)
            ? throw new BindingException()
            : [.. results.OfType<TResult>()];
    }

    /// <summary>Binds every item, and leaves out those that were abandoned.</summary>
    public static ImmutableArray<TResult> AttemptEach<T, TResult>(IEnumerable<T> items, Func<T, TResult> bind)
        where TResult : class => [.. items.Select(item => Attempt(() => bind(item))).OfType<TResult>()];

    private void Include(Definition definition)
    {
        if (!definitions.Exists(known => known.Reference == definition.Reference))
        {
            definitions.Add(definition);
            problems.AddRange(definition.Problems);
        }
    }

    private void Grow(TextSpan at)
    {
        if (++size > Limits.MaxSteps)
        {
            var limit = Phrases.Count(Limits.MaxSteps);
            var problem = $"with all that it uses, the rulebook has more than the limit of {limit} steps.";
            throw new RulebookException(at.Error(Codes.OverLimit, problem));
        }
    }

    private RulebookException Failed() => new(problems
        .OrderBy(problem => problem.File, StringComparer.Ordinal)
        .ThenBy(problem => problem.Line)
        .ThenBy(problem => problem.Column));
}
