namespace CounterpartyRisk.Validation;

/// <summary>
/// The diagnostic codes of golden cases, mutation, lint and diff. Scripts match on them, so a code never changes its
/// meaning.
/// </summary>
internal static class ValidationCodes
{
    /// <summary>An output or a cell does not have the value that the golden case expects.</summary>
    public const string WrongValue = "CR5001";

    /// <summary>A table does not have the number of rows that the golden case expects.</summary>
    public const string WrongRows = "CR5002";

    /// <summary>The findings of the run are not those that the golden case lists.</summary>
    public const string WrongFindings = "CR5003";

    /// <summary>A golden case expects a refusal that did not come, or its run was refused for another cause.</summary>
    public const string WrongRefusal = "CR5004";

    /// <summary>A golden case expects nothing, contradicts itself, or uses a name that does not exist.</summary>
    public const string BadCase = "CR5005";

    /// <summary>No golden cases were found, so nothing was tested.</summary>
    public const string NoCases = "CR5006";

    /// <summary>A golden case does not say where its figures come from.</summary>
    public const string NoOrigin = "CR5007";

    /// <summary>A file lies where it would not be tested, or two files claim to be the same rulebook.</summary>
    public const string Misplaced = "CR5008";

    /// <summary>A run cannot be recorded as a snapshot, because it is a what-if or has too many rows.</summary>
    public const string NotRecordable = "CR5009";

    /// <summary>The run of a golden case has a finding of severity error, which the case does not list.</summary>
    public const string UnlistedError = "CR5010";

    /// <summary>A golden case matches a finding by its message, although the finding has a code.</summary>
    public const string NoCode = "CR5011";

    /// <summary>A rule could be changed without any golden case failing.</summary>
    public const string Survivor = "CR5101";

    /// <summary>A mutant that is declared equivalent does not exist, or a golden case notices it.</summary>
    public const string StaleEquivalent = "CR5102";

    /// <summary>Nothing reads or shows this input, column, parameter or step.</summary>
    public const string Unused = "CR5201";

    /// <summary>A formula has a number that should be a parameter with a source.</summary>
    public const string BareNumber = "CR5202";

    /// <summary>A parameter does not say where it comes from.</summary>
    public const string NoSource = "CR5203";

    /// <summary>A total in a step of a ranked group runs over the whole table, and not over the group.</summary>
    public const string WholeTableTotal = "CR5204";

    /// <summary>A formula compares the text of a citation, so rewording the citation would change a result.</summary>
    public const string ComparedSource = "CR5205";

    /// <summary>The problems before this note come from one side of a diff.</summary>
    public const string SideRefused = "CR5301";
}
