/**
 * What the browser runs to apply a stream's updates, and so to arrive at the page that it would have parsed whole.
 * It is text, not a function's source, because bundlers and runtimes each rewrite a function in their own way.
 */
export const swapProgram: string =
  "window.$tidos=(()=>{" +
  "let queue=Promise.resolve();" +
  "const d=document,nonce=d.currentScript?.nonce,marks={},entries={}," +
  // Finds the markers.
  "scan=root=>{for(let w=d.createTreeWalker(root,128),n;n=w.nextNode();)" +
  'if(n.data.startsWith("tidos:"))marks[n.data.slice(6)]=n},' +
  // Runs scripts as the parser would: each waits for the blocking ones before it. An unknown type holds one back.
  // One that lacks the page's nonce never runs, as 'strict-dynamic' would take it for ours.
  'hold=root=>{for(const s of root.querySelectorAll("script:not([type*=json])")){' +
  'const t=s.getAttribute("type");s.setAttribute("type","-");queue=queue.then(()=>{' +
  't==null?s.removeAttribute("type"):s.setAttribute("type",t);' +
  "if(!s.isConnected||nonce&&!s.nonce)return;" +
  // In SVG, only a new element runs.
  'if(s.ownerSVGElement){const n=d.createElementNS(s.namespaceURI,"script");' +
  "for(const a of s.attributes)n.setAttributeNode(a.cloneNode());n.nonce=s.nonce;n.append(...s.childNodes);return s.replaceWith(n)}" +
  'if(!s.matches("[async]"))s.async=false;s.before(s);' +
  'if(s.src&&!s.matches("[async],[defer],[nomodule]")&&/^$|^(text|application).javascript$/i.test(s.type))' +
  'return new Promise(r=>{s.addEventListener("load",r);s.addEventListener("error",r)})})}' +
  // Only the document's own parser attaches declarative shadow roots.
  'for(const t of root.querySelectorAll("template[shadowrootmode]"))try{' +
  'const r=t.parentNode.attachShadow({mode:t.getAttribute("shadowrootmode"),' +
  'delegatesFocus:t.matches("[shadowrootdelegatesfocus]")});hold(t.content);r.append(t.content);t.remove()}catch{}},' +
  // Parses markup as if it stood in `parent`, be that a table, a select or SVG.
  "parse=(parent,html)=>{const r=new Range;r.selectNodeContents(parent);" +
  "const f=r.createContextualFragment(html);scan(f);hold(f);return f}," +
  'element=html=>{const t=d.createElement("template");t.innerHTML="<i"+html+">";return t.content.firstChild},' +
  "defaultIndex=s=>s.cloneNode(true).selectedIndex;" +
  'scan(d);for(const k in marks)if(k[0]=="h")entries[k.slice(1)]=marks[k].previousSibling;' +
  "return{" +
  // Replaces what stands between a block's markers.
  'swap(id,html,bodyTag="<tbody>"){const a=marks[id],b=marks["/"+id];if(!a?.isConnected||!b?.isConnected)return;' +
  'const r=new Range,s=b.parentNode.closest("select:not([multiple])"),untouched=s&&s.selectedIndex==defaultIndex(s);' +
  "r.setStartAfter(a);r.setEndBefore(b);r.deleteContents();b.before(a);" +
  // Rows from components may stand in a <tbody> that the parser implied, or need one.
  'const p=b.parentNode,first=/<(\\w+)/.exec(html)?.[1]??"";' +
  'if(first=="tr"&&p.localName=="table"){let t=b.nextElementSibling;' +
  'if(t?.localName!="tbody")t=p.insertBefore(parse(p,bodyTag).firstChild,t);' +
  "r.setStartBefore(a);r.setEndBefore(t);t.prepend(r.extractContents())}" +
  'if(/^(t(head|body|foot)|caption|col(group)?)$/.test(first)&&p.localName=="tbody"){' +
  "r.setStartBefore(a);r.setEnd(p,p.childNodes.length);p.after(r.extractContents());p.firstElementChild||p.replaceWith(...p.childNodes)}" +
  "b.before(parse(b.parentNode,html));" +
  // A select keeps the option that it fell back on, unless told otherwise.
  "if(untouched)s.selectedIndex=defaultIndex(s)}," +
  // Makes the head's entries those listed, and leaves alone what other scripts have added or taken out.
  "head(list){if(!marks.h0?.isConnected)return;let last;" +
  "for(const id in entries)if(!list.some(e=>e[0]==id)){entries[id]?.remove();delete entries[id]}" +
  "for(const[id,html]of list){const n=html?entries[id]=parse(d.head,html).firstChild:entries[id];" +
  "if(!html&&!n?.isConnected)continue;" +
  "if(html||last?.compareDocumentPosition(n)&2)last?last.after(n):d.head.prepend(n);last=n}}," +
  // Changes the attributes that differ, and keeps the classes that other scripts have added.
  "shell(tag,...states){const e=d.querySelector(tag),[old,now]=states.map(element)," +
  "added=[...e.classList].filter(c=>!old.classList.contains(c));" +
  "for(const{name}of old.attributes)now.hasAttribute(name)||e.removeAttribute(name);" +
  "for(const a of now.attributes)a.value===old.getAttribute(a.name)||e.setAttributeNode(a.cloneNode());" +
  "for(const c of added)e.classList.add(c)}," +
  "end(){for(const k in marks)marks[k].remove();delete window.$tidos}" +
  "}})();";
