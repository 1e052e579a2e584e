using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Validation.Mutation;

/// <summary>One way to alter one node of a formula.</summary>
/// <param name="Node">The node, in any one plan. Its place in the source finds it in every other.</param>
/// <param name="Change">The mutation in words.</param>
/// <param name="Apply">Gives the altered node.</param>
internal sealed record FormulaMutation(Expr Node, string Change, Func<Expr, Expr> Apply)
{
    /// <summary>Whether it only makes a branch fail, to find out if any case takes it.</summary>
    public bool IsProbe { get; init; }
}

/// <summary>A mutation, under the name by which a golden file can declare it.</summary>
/// <param name="Rulebook">The id of the rulebook.</param>
/// <param name="Version">The version in whose file it lies.</param>
/// <param name="Entry">The name of the entry in which it lies.</param>
/// <param name="Change">The mutation in words, numbered if the entry has it more than once.</param>
/// <param name="FormulaMutation">The mutation.</param>
internal sealed record Mutant(
    string Rulebook, string Version, string Entry, string Change, FormulaMutation FormulaMutation)
{
    public TextSpan At => FormulaMutation.Node.Span;
}

/// <summary>What mutation found.</summary>
/// <param name="Mutants">Every mutant that was tried.</param>
/// <param name="Killed">How many of them a case noticed.</param>
/// <param name="Survivors">Those that no case noticed and no golden file declares equivalent.</param>
/// <param name="StaleDeclarations">The declarations that match no mutant, or one that was killed.</param>
/// <param name="Untaken">The branches that no case takes.</param>
internal sealed record MutationReport(
    ImmutableArray<Mutant> Mutants,
    int Killed,
    ImmutableArray<Mutant> Survivors,
    ImmutableArray<Diagnostic> StaleDeclarations,
    ImmutableArray<Mutant> Untaken)
{
    public int Declared => Mutants.Length - Killed - Survivors.Length;

    public IEnumerable<Diagnostic> Failures => Survivors
        .Select(mutant => mutant.At.Error(
            ValidationCodes.Survivor, $"no case notices this change to '{mutant.Entry}': {mutant.Change}."))
        .Concat(StaleDeclarations);

    /// <summary>Whether another version has a mutant of the same name.</summary>
    public bool NeedsVersion(Mutant mutant) => Mutants.Count(other => NameOf(other) == NameOf(mutant)) > 1;

    private static (string, string, string) NameOf(Mutant mutant) => (mutant.Rulebook, mutant.Entry, mutant.Change);
}
