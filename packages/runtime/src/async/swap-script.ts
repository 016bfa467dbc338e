import { nonceAttribute } from "../attributes/text.ts";

/** Comments mark the places, because they may stand anywhere, in tables and selects too, and match no selector. */
export function marker(name: string): string {
  return `<!--tidos:${name}-->`;
}

/**
 * What the browser runs. A contextual fragment is parsed as if it stood in its place, and its scripts run.
 * It does not attach declarative shadow roots, so `parse` does.
 */
export const swapProgram: string =
  "window.$tidos=(()=>{" +
  "const d=document,marks={},entries={}," +
  'scan=root=>{for(let w=d.createTreeWalker(root,128),n;n=w.nextNode();)if(n.data.startsWith("tidos:"))marks[n.data.slice(6)]=n},' +
  'shadows=root=>{for(const t of root.querySelectorAll("template[shadowrootmode]"))try{shadows(t.content);' +
  't.parentNode.attachShadow({mode:t.getAttribute("shadowrootmode"),delegatesFocus:t.hasAttribute("shadowrootdelegatesfocus")}).append(t.content);t.remove()}catch{}},' +
  "after=n=>{const r=d.createRange();r.setStartAfter(n);r.collapse(true);return r}," +
  "parse=(n,html)=>{const f=after(n).createContextualFragment(html);scan(f);shadows(f);return f}," +
  'attributes=html=>{const t=d.createElement("template");t.innerHTML="<i"+html+">";return t.content.firstChild.attributes};' +
  "scan(d);for(const k in marks)if(/^h./.test(k))entries[k.slice(1)]=marks[k].nextSibling;" +
  "return{" +
  'swap(id,html){const a=marks[id],b=marks["/"+id];if(!a?.isConnected||!b?.isConnected)return;' +
  "const r=after(a);r.setEndBefore(b);r.deleteContents();a.after(parse(a,html))}," +
  "head(list){let last=marks.h;if(!last?.isConnected)return;" +
  "for(const id in entries)if(!list.some(e=>e[0]==id)){entries[id].remove();delete entries[id]}" +
  "for(const[id,html]of list){const n=html?entries[id]=parse(last,html).firstChild:entries[id];" +
  "if(!n||!html&&!n.isConnected)continue;if(html||!(last.compareDocumentPosition(n)&4))last.after(n);if(n.isConnected)last=n}}," +
  "shell(tag,old,now){const e=d.querySelector(tag);for(const a of attributes(old))e.removeAttribute(a.name);" +
  "for(const a of attributes(now))e.setAttributeNode(a.cloneNode())}," +
  "end(){for(const k in marks)marks[k].remove();delete window.$tidos}" +
  "}})();";

/** A JavaScript literal for `text` that cannot end its script. A template literal leaves markup almost as it is. */
export function scriptString(text: string): string {
  return `\`${text.replace(/[\\`]|\$(?={)|(?<=<)(?:\/(?=script)|!|s(?=cript))/gi, "\\$&")}\``;
}

export function swapScript(code: string, nonce: string | undefined): string {
  return `<script${nonceAttribute(nonce)}>document.currentScript?.remove();${code}</script>`;
}
