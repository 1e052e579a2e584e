namespace CounterpartyRisk.Web;

/// <summary>
/// The diagnostic codes of the workbench and the API. Scripts match on them, so a code never changes its meaning.
/// </summary>
internal static class WebCodes
{
    public const string BadAddress = "CR7001";
    public const string NeedsKey = "CR7002";
    public const string BadRequest = "CR7003";
    public const string BadDraft = "CR7004";
    public const string BadPaste = "CR7005";
}
