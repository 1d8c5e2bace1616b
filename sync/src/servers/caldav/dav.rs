//! WebDAV's questions, and the properties in its answers.

use std::borrow::Cow;

use roxmltree::{Document, Node};
use shopper_core::sharing::{Failure, FailureKind};

use crate::net::address::Address;
use crate::net::http::{Client, Reply, Request, COMPRESSED};
use crate::Result;

const DAV: &str = "DAV:";
const CALDAV: &str = "urn:ietf:params:xml:ns:caldav";
const CALENDAR_SERVER: &str = "http://calendarserver.org/ns/";

/// Nextcloud shows that a calendar is deleted only when it is asked for more than `resourcetype`.
const DESCRIBE: &str = r#"<?xml version="1.0" encoding="utf-8"?>
<propfind xmlns="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav"><prop>
<resourcetype/><displayname/><current-user-principal/>
<c:calendar-home-set/><c:supported-calendar-component-set/>
<current-user-privilege-set/><owner/><sync-token/><getctag xmlns="http://calendarserver.org/ns/"/>
</prop></propfind>"#;

const TASKS: &str = r#"<?xml version="1.0" encoding="utf-8"?>
<c:calendar-query xmlns="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav">
<prop><getetag/><c:calendar-data/></prop>
<c:filter><c:comp-filter name="VCALENDAR"><c:comp-filter name="VTODO"/></c:comp-filter></c:filter>
</c:calendar-query>"#;

/// A whole WebDAV answer.
pub(super) struct Listing {
    pub(super) resources: Vec<Resource>,
    /// In an answer to [`changes`], what stands for the calendar with them.
    pub(super) token: String,
}

/// What a server says of one address. A text is empty if it says nothing.
#[derive(Debug, Default)]
pub(crate) struct Resource {
    pub(super) href: String,
    /// Whether it gave an error in place of any properties, as for a listing that it cut short.
    pub(super) has_failed: bool,
    /// Whether that error says that it is not there.
    pub(super) is_missing: bool,
    /// Whether it says that the listing goes on in a further reply.
    pub(super) is_truncated: bool,
    pub(super) name: String,
    /// Whether it said what kind of thing this is.
    pub(super) has_kind: bool,
    pub(super) is_calendar: bool,
    pub(crate) is_read_only: bool,
    pub(super) owner: String,
    /// Each changes whenever something in a calendar does.
    pub(super) token: String,
    pub(super) ctag: String,
    pub(super) refuses_tasks: bool,
    pub(super) principal: String,
    pub(super) homes: Vec<String>,
    pub(super) etag: String,
    pub(super) data: String,
}

impl Resource {
    /// Whether it is in a calendar. Some servers list the calendar itself among its tasks.
    pub(super) fn is_member(&self) -> bool {
        !self.is_truncated && (!self.href.ends_with('/') || !self.data.is_empty())
    }
}

/// How far a question reaches.
#[derive(Clone, Copy)]
pub(super) enum Depth {
    Itself,
    Members,
}

pub(super) fn describe(client: &Client, address: &Address, depth: Depth) -> Result<Reply> {
    ask(client, "PROPFIND", address, depth, DESCRIBE)
}

pub(super) fn tasks(client: &Client, calendar: &Address) -> Result<Reply> {
    ask(client, "REPORT", calendar, Depth::Members, TASKS)
}

/// Asks what has changed since `token`, or for everything if that is empty (RFC 6578).
pub(super) fn changes(client: &Client, calendar: &Address, token: &str) -> Result<Reply> {
    let token = escape(token);
    let body = format!(
        r#"<?xml version="1.0" encoding="utf-8"?>
<sync-collection xmlns="DAV:" xmlns:c="{CALDAV}"><sync-token>{token}</sync-token>
<sync-level>1</sync-level><prop><getetag/><c:calendar-data/></prop></sync-collection>"#
    );
    ask(client, "REPORT", calendar, Depth::Itself, &body)
}

/// Asks for the tasks at these addresses, as a listing has given them.
pub(super) fn fetch(client: &Client, calendar: &Address, listed: &[Resource]) -> Result<Reply> {
    let hrefs = String::from_iter(
        listed
            .iter()
            .map(|it| ["<href>", &escape(&it.href), "</href>"].concat()),
    );
    let body = format!(
        r#"<?xml version="1.0" encoding="utf-8"?>
<c:calendar-multiget xmlns="DAV:" xmlns:c="{CALDAV}"><prop><getetag/><c:calendar-data/></prop>
{hrefs}</c:calendar-multiget>"#
    );
    ask(client, "REPORT", calendar, Depth::Members, &body)
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

pub(super) fn gone(calendar: &Address) -> Failure {
    let message =
        format!("there is no task list at {calendar} any more; link to another, or unlink");
    Failure::new(FailureKind::NoSuchList, message)
}

/// The failure for a reply about `calendar` that is not what was asked for.
pub(super) fn failure(reply: &Reply, calendar: &Address) -> Failure {
    match reply.status {
        404 | 410 => gone(calendar),
        _ => reply.unexpected(),
    }
}

fn ask(
    client: &Client,
    method: &str,
    address: &Address,
    depth: Depth,
    body: &str,
) -> Result<Reply> {
    let depth = match depth {
        Depth::Itself => "0",
        Depth::Members => "1",
    };
    client.send(&Request {
        method,
        address,
        headers: &[
            ("Depth", depth),
            ("Content-Type", "application/xml; charset=utf-8"),
            COMPRESSED,
        ],
        body,
    })
}

/// What a reply lists, or `None` unless it is a whole WebDAV answer.
pub(super) fn resources(reply: &Reply) -> Option<Vec<Resource>> {
    listing(reply).map(|it| it.resources)
}

pub(super) fn listing(reply: &Reply) -> Option<Listing> {
    if reply.status != 207 || is_too_deep(&reply.body) {
        return None;
    }
    let xml = without_controls(reply.body.trim_start());
    let document = Document::parse(&xml).ok()?;
    let root = Some(document.root_element()).filter(|n| n.has_tag_name((DAV, "multistatus")))?;
    Some(Listing {
        resources: children(root, "response").map(resource).collect(),
        token: children(root, "sync-token").take(1).map(text).collect(),
    })
}

/// Whether XML can carry the character with this number.
pub(super) fn is_xml(code: u32) -> bool {
    matches!(code, 0x9 | 0xA | 0xD | 0x20..=0xD7FF | 0xE000..=0xFFFD | 0x1_0000..=0x10_FFFF)
}

/// Servers pass on characters that XML forbids, as they are or as references such as `&#16;`.
/// Each becomes a space, so that one task does not spoil the listing.
fn without_controls(xml: &str) -> Cow<'_, str> {
    let is_forbidden = |c: char| !is_xml(c.into());
    if !xml.contains("&#") && !xml.contains(is_forbidden) {
        return xml.into();
    }
    let after_forbidden = |part| {
        let (number, rest) = str::split_once(part, ';')?;
        let code = match number.strip_prefix('x') {
            Some(hex) => u32::from_str_radix(hex, 16),
            None => number.parse(),
        };
        (!is_xml(code.ok()?)).then_some([" ", rest])
    };
    let mut parts = xml.split("&#");
    let mut mended = parts.next().unwrap_or_default().to_owned();
    mended.extend(parts.flat_map(|part| after_forbidden(part).unwrap_or(["&#", part])));
    mended.replace(is_forbidden, " ").into()
}

/// The XML parser calls itself for each level, so endless nesting would overflow its stack.
fn is_too_deep(mut xml: &str) -> bool {
    const MOST_LEVELS: usize = 100;
    const UNPARSED: [[&str; 2]; 3] = [["!--", "-->"], ["![CDATA[", "]]>"], ["?", "?>"]];
    let mut depth = 0_usize;
    while let Some((_, rest)) = xml.split_once('<').filter(|_| depth <= MOST_LEVELS) {
        if let Some([start, end]) = UNPARSED.iter().find(|[start, _]| rest.starts_with(start)) {
            xml = rest[start.len()..]
                .split_once(end)
                .map_or("", |(_, after)| after);
            continue;
        }
        let mut quote = None;
        let end = rest.find(|c| {
            match quote {
                None if c == '"' || c == '\'' => quote = Some(c),
                Some(open) if open == c => quote = None,
                _ => {}
            }
            c == '>' && quote.is_none()
        });
        let tag;
        (tag, xml) = rest.split_at(end.unwrap_or(rest.len()));
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag.ends_with('/') {
            depth += 1;
        }
    }
    depth > MOST_LEVELS
}

fn children<'a, 'i>(node: Node<'a, 'i>, name: &'a str) -> impl Iterator<Item = Node<'a, 'i>> {
    (node.children()).filter(move |child| child.has_tag_name((DAV, name)))
}

fn text(node: Node) -> String {
    node.text().unwrap_or_default().trim().to_owned()
}

fn resource(response: Node) -> Resource {
    let is = |status: Node, code| text(status).split(' ').nth(1) == Some(code);
    let is_ok = |status: Node| is(status, "200");
    let mut found = Resource {
        href: children(response, "href").take(1).map(text).collect(),
        has_failed: !children(response, "status").all(is_ok),
        is_missing: children(response, "status").any(|status| is(status, "404")),
        is_truncated: children(response, "status").any(|status| is(status, "507")),
        ..Resource::default()
    };
    // One answer mixes the properties that it has with those that it lacks.
    let present =
        children(response, "propstat").filter(|part| children(*part, "status").any(is_ok));
    let properties = present.flat_map(|part| children(part, "prop"));
    for property in properties.flat_map(|prop| prop.children()) {
        let mut hrefs = children(property, "href").map(text);
        let mut parts = property.children().filter(Node::is_element).peekable();
        let tag = property.tag_name();
        match (tag.namespace().unwrap_or_default(), tag.name()) {
            (DAV, "displayname") => found.name = text(property),
            (DAV, "getetag") => found.etag = text(property),
            (DAV, "current-user-principal") => found.principal = hrefs.next().unwrap_or_default(),
            (DAV, "owner") => found.owner = hrefs.next().unwrap_or_default(),
            (DAV, "sync-token") => found.token = text(property),
            (CALENDAR_SERVER, "getctag") => found.ctag = text(property),
            (DAV, "resourcetype") => {
                let is_deleted = parts.clone().any(|it| it.has_tag_name("deleted-calendar"));
                found.has_kind = true;
                found.is_calendar =
                    !is_deleted && parts.any(|part| part.has_tag_name((CALDAV, "calendar")));
            }
            (DAV, "current-user-privilege-set") if parts.peek().is_some() => {
                let allows_writing = |privilege: Node| {
                    let name = privilege.tag_name().name();
                    matches!(name, "all" | "write" | "write-content" | "bind")
                };
                found.is_read_only = !property.descendants().any(allows_writing);
            }
            (CALDAV, "calendar-data") => found.data = text(property),
            (CALDAV, "calendar-home-set") => found.homes = hrefs.collect(),
            (CALDAV, "supported-calendar-component-set") if parts.peek().is_some() => {
                found.refuses_tasks = parts.all(|part| part.attribute("name") != Some("VTODO"));
            }
            _ => {}
        }
    }
    found
}
