namespace CounterpartyRisk.Data;

/// <summary>
/// The diagnostic codes of reading and writing files. Scripts match on them, so a code never changes its meaning.
/// </summary>
internal static class DataCodes
{
    public const string Locked = "CR4101";
    public const string Encrypted = "CR4102";
    public const string Damaged = "CR4103";
    public const string WrongFormat = "CR4104";
    public const string NoSheet = "CR4105";
    public const string BadJson = "CR4106";

    public const string NoHeader = "CR4201";
    public const string RepeatedHeader = "CR4202";
    public const string NearHeader = "CR4203";
    public const string BadUnit = "CR4204";
    public const string BadMap = "CR4205";

    public const string RaggedRow = "CR4301";
    public const string OpenQuote = "CR4302";
    public const string DoubtfulRow = "CR4303";

    public const string Ambiguous = "CR4401";
    public const string MixedConventions = "CR4402";
    public const string TwoCurrencies = "CR4403";
    public const string ErrorCell = "CR4404";

    public const string Unwritable = "CR4501";
}
