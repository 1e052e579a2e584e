namespace CounterpartyRisk.Engine;

/// <summary>Bounds on what rulebooks and inputs may ask of the host. The defaults lie well above real use.</summary>
public sealed record Limits
{
    /// <summary>The limits that hold unless a host gives its own.</summary>
    public static Limits Default { get; } = new();

    /// <summary>The size of one rulebook or golden file.</summary>
    public int MaxRulebookBytes { get; init; } = 1 << 20;

    /// <summary>How deep YAML or JSON may nest.</summary>
    public int MaxYamlDepth { get; init; } = 32;

    /// <summary>The characters in one formula.</summary>
    public int MaxFormulaLength { get; init; } = 2_000;

    /// <summary>How deep the operations of one formula may nest. Each term of a long sum counts as a level.</summary>
    public int MaxFormulaDepth { get; init; } = 100;

    /// <summary>The inputs, parameters, steps and checks of a rulebook, with those of every use of another.</summary>
    public int MaxSteps { get; init; } = 10_000;

    /// <summary>How long a chain of rulebooks using or extending each other may be.</summary>
    public int MaxCompositionDepth { get; init; } = 16;

    /// <summary>The characters in one input value.</summary>
    public int MaxFieldLength { get; init; } = 32_767;

    /// <summary>The size of a workbook once unpacked.</summary>
    public long MaxWorkbookBytes { get; init; } = 1L << 30;

    /// <summary>The rows of a table that has to be held in memory. Tables that stream have no such limit.</summary>
    public int MaxHeldRows { get; init; } = 2_000_000;

    /// <summary>The work of one run: each operation counts once for every row it is applied to.</summary>
    public long MaxWork { get; init; } = 20_000_000_000;

    /// <summary>How many problems are gathered before reading stops.</summary>
    public int MaxProblems { get; init; } = 50;
}
